import type { Phase } from './position.ts';

/** The algorithms that can be stepped through. */
export const ALGORITHMS = [
  'multiway',
  'two-way',
  'independent',
  'greedy',
  'tracked',
  'forest',
  'balance',
  'clocks',
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** Ranking and Flags have no P to step through, so they run in experiments only. */
export const COMPETITORS = [...ALGORITHMS, 'ranking', 'flags'] as const;
export type Competitor = (typeof COMPETITORS)[number];

/** What an experiment runs unless it is told otherwise. */
export const DEFAULT_COMPARISON = ['multiway', 'two-way', 'independent', 'greedy'] as const;

/** The two numbers that fix the multiway selector. */
export interface Parameters {
  /** Draws per arrival. */
  m: number;
  /** The chance that the seed process of Definition 13 fires. Never a share. */
  p: number;
}

export const PAPER_PARAMETERS: Parameters = { m: 6, p: 0.48 };

const GROUPS = { paper: 'The paper', before: 'Before it', after: 'With it and since' };

export interface Traits {
  name: string;
  about: string;
  /** Its place in a menu, by when it came. */
  group: keyof typeof GROUPS;
  /** The phases that it skips. */
  skips: readonly Phase[];
  /** Its own m and p. Null if it takes none. */
  parameters: Parameters | null;
  /** What turns the shares into one winner. Null if there are no shares. */
  selector: 'tournament' | 'tags' | 'leads' | 'semi' | 'clocks' | 'draw' | null;
  /** The instances on which its Γ is a guarantee. */
  scope: 'edge-weighted' | 'vertex-weighted';
  /** A note on where its Γ comes from, if that is not a published proof of what the lab runs. */
  standing?: string;
  /** One word for that, if its Γ must never stand without it. */
  caution?: string;
  color: string;
  dash?: string;
}

const restated = (name: string, authors: string): string =>
  `${name}’s Γ rests on a bound by ${authors} We restated their rule without their paper, and checked it only on short sequences.`;

export const TRAITS: Record<Competitor, Traits> = {
  multiway: {
    name: 'Multiway',
    about: 'A tournament on m draws',
    group: 'paper',
    skips: [],
    parameters: PAPER_PARAMETERS,
    selector: 'tournament',
    scope: 'edge-weighted',
    color: 'var(--vertex-0)',
  },
  'two-way': {
    name: 'Two-way',
    about: 'Tags, on a pair of draws',
    group: 'before',
    skips: [],
    parameters: null,
    selector: 'tags',
    scope: 'edge-weighted',
    standing: restated('Two-way', 'Fahrbach et al.'),
    color: 'var(--vertex-2)',
    dash: '8 3',
  },
  independent: {
    name: 'Independent',
    about: 'One draw, with no memory',
    group: 'before',
    skips: ['tournament'],
    parameters: null,
    selector: 'draw',
    scope: 'edge-weighted',
    color: 'var(--vertex-3)',
    dash: '3 3',
  },
  greedy: {
    name: 'Greedy',
    about: 'The largest gain, with no coins',
    group: 'before',
    skips: ['water-fill', 'sample', 'tournament'],
    parameters: null,
    selector: null,
    scope: 'edge-weighted',
    color: 'var(--vertex-1)',
    dash: '10 3 2 3',
  },
  ranking: {
    name: 'Ranking',
    about: 'One random priority for each vertex, for vertex weights only',
    group: 'before',
    skips: ['water-fill', 'sample', 'tournament', 'account'],
    parameters: null,
    selector: null,
    scope: 'vertex-weighted',
    color: 'var(--vertex-7)',
    dash: '5 6',
  },
  forest: {
    name: 'Forest',
    about: 'Leads, on a pair of draws',
    group: 'after',
    skips: [],
    parameters: null,
    selector: 'leads',
    scope: 'edge-weighted',
    standing: restated('Forest', 'Gao et al.'),
    color: 'var(--vertex-5)',
    dash: '6 2 2 2 2 2',
  },
  flags: {
    name: 'Flags',
    about: 'Flags, on a shortlisted pair',
    group: 'after',
    skips: ['water-fill', 'sample', 'tournament', 'account'],
    parameters: null,
    selector: null,
    scope: 'edge-weighted',
    standing:
      'The Γ of Flags agrees with the 0.519 of Gao et al. We do not have their text: the rule is restated from memory, and the proof is ours.',
    caution: 'restated',
    color: 'var(--vertex-10)',
    dash: '1 3',
  },
  balance: {
    name: 'Balance',
    about: 'The semi-OCS, for vertex weights only',
    group: 'after',
    skips: ['sample'],
    parameters: null,
    selector: 'semi',
    scope: 'vertex-weighted',
    standing: restated('Balance', 'Gao et al.'),
    color: 'var(--vertex-6)',
    dash: '5 2 5 8',
  },
  tracked: {
    name: 'Tracked',
    about: 'Multiway with no resets',
    group: 'after',
    skips: [],
    parameters: { m: 24, p: 0.17 },
    selector: 'tournament',
    scope: 'edge-weighted',
    standing:
      'Tracked’s Γ follows an idea that two groups had before us: Farhadi and Hajiaghayi, and Huang, Patton, Yang and Zhao. The argument is ours, and has not been peer reviewed.',
    color: 'var(--vertex-4)',
    dash: '14 3',
  },
  clocks: {
    name: 'Clocks',
    about: 'A race of exponential clocks',
    group: 'after',
    skips: ['sample'],
    parameters: null,
    selector: 'clocks',
    scope: 'edge-weighted',
    standing:
      'Clocks’ Γ is Huang, Patton, Yang and Zhao’s claim, not yet peer reviewed. We have not checked their certificate, and restated the rules without their text, from a third party’s transcription.',
    caution: 'claimed',
    color: 'var(--vertex-8)',
    dash: '2 2 8 2',
  },
};

/** A menu of these algorithms: the paper's, those before it and those after, in the order above. */
export function menuOf<Name extends Competitor>(
  names: readonly Name[],
): { heading: string; members: Name[] }[] {
  const order: string[] = Object.keys(TRAITS);
  const sorted = names.toSorted((left, right) => order.indexOf(left) - order.indexOf(right));
  return Object.entries(GROUPS)
    .map(([group, heading]) => ({
      heading,
      members: sorted.filter((name) => TRAITS[name].group === group),
    }))
    .filter(({ members }) => members.length > 0);
}

/** The m and p that go into its settings when none are given. */
export function defaultParameters(algorithm: Competitor): Parameters {
  return TRAITS[algorithm].parameters ?? PAPER_PARAMETERS;
}

/** Whether it splits an arrival into shares, and so leaves the winner to coins. */
export function hasShares({ algorithm }: { algorithm: Competitor }): boolean {
  return TRAITS[algorithm].selector !== null;
}

export function hasTimelines({ algorithm }: { algorithm: Competitor }): boolean {
  return TRAITS[algorithm].selector === 'clocks';
}

export function hasWinSequences({ algorithm }: { algorithm: Competitor }): boolean {
  return TRAITS[algorithm].selector === 'tournament';
}
