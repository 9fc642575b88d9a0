// The claims that the theorem rests on. A page says which it belongs to with @claim.

export const CLAIM_NAMES = [
  'theorem',
  'duality',
  'primal',
  'covering',
  'below',
  'above',
  'streak',
  'gap',
  'multiply',
  'tournament',
  'entries',
  'shape',
] as const;
export type ClaimName = (typeof CLAIM_NAMES)[number];

export interface Claim {
  title: string;
  /** Where the paper states it. */
  source: string | null;
  uses: ClaimName[];
}

export const CLAIMS: Record<ClaimName, Claim> = {
  theorem: {
    title: 'The mean value is at least 0.5368 of OPT',
    source: 'Theorem 4',
    uses: ['duality', 'primal', 'below', 'above'],
  },
  duality: {
    title: 'Prices that cover Γ of each edge add up to Γ·OPT',
    source: 'Fact 6.1',
    uses: ['covering'],
  },
  primal: { title: 'The mean value is at least P', source: null, uses: ['streak', 'gap'] },
  covering: { title: 'Water-filling covers every edge', source: 'Lemma 6.4', uses: ['shape'] },
  below: {
    title: 'Below the weight, the fall of y pays',
    source: 'Lemma 6.5',
    uses: ['covering', 'shape'],
  },
  above: {
    title: 'Above it, the refund pays for the reset',
    source: 'Lemma 6.5',
    uses: ['covering', 'shape', 'gap'],
  },
  streak: {
    title: 'A streak of shares is lost with chance at most f',
    source: 'Lemma 5.1',
    uses: ['multiply', 'shape'],
  },
  gap: {
    title: 'A gap cuts a streak with chance at most m times its share',
    source: 'Lemma 5.1',
    uses: ['streak'],
  },
  multiply: {
    title: 'The rounds’ bounds multiply',
    source: 'Theorem 7',
    uses: ['tournament', 'entries'],
  },
  tournament: { title: 'A contender wins as often as it asks', source: 'Lemma 7.12', uses: [] },
  entries: { title: 'Tall entries keep apart', source: 'Lemma 8.5', uses: [] },
  shape: { title: 'F and f bend the right way', source: 'Theorem 6, Lemma 6.2', uses: [] },
};
