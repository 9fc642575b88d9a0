import { z } from 'zod';
import {
  type Algorithm,
  ALGORITHMS,
  type Competitor,
  COMPETITORS,
  defaultParameters,
  hasShares,
  type Parameters,
  TRAITS,
} from '../run/algorithms.ts';
import { isOneOf } from '../basics/arrays.ts';
import { type Estimate, isClearlyAbove } from '../basics/estimates.ts';
import { caveat, DEFAULT_SETTINGS, type Guarantee, type Settings } from '../run/settings.ts';
import { listed, quoted } from '../run/words.ts';

/** One algorithm of a study, with the settings that it runs under. */
export interface Entry extends Omit<Settings, 'algorithm'> {
  algorithm: Competitor;
}

/** The order of the arrivals in a trial: the instance's, or a fresh one each time. */
export const ARRIVAL_ORDERS = ['given', 'random'] as const;
export type ArrivalOrder = (typeof ARRIVAL_ORDERS)[number];

export const arrivalOrderSchema = z.enum(ARRIVAL_ORDERS, 'The order must be given or random.');

const CHOICES = `Choose from ${COMPETITORS.join(', ')}.`;

export const competitorSchema = z.enum(COMPETITORS, {
  error: ({ input }) => `There is no algorithm called ${quoted(String(input))}. ${CHOICES}`,
});

export const competitorsSchema = z
  .array(competitorSchema, `The algorithms must be a list of names. ${CHOICES}`)
  .min(1, `Name at least one algorithm. ${CHOICES}`)
  .superRefine((names, context) => {
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated) context.addIssue(`The algorithm ${quoted(repeated)} is named more than once.`);
  });

/** Whether it has a P and a D, and so a trial of it can be opened as a run. */
export function canBeStepped(algorithm: Competitor): algorithm is Algorithm {
  return isOneOf(ALGORITHMS, algorithm);
}

/** One trial of an algorithm with no coins stands for all. */
export function tossesCoins({ algorithm }: { algorithm: Competitor }): boolean {
  return hasShares({ algorithm }) || !canBeStepped(algorithm);
}

export function entryOf(algorithm: Competitor, seed: number, given: Partial<Parameters>): Entry {
  const own = defaultParameters(algorithm);
  return { algorithm, seed, m: given.m ?? own.m, p: given.p ?? own.p };
}

/**
 * A session has one m and p, and they suit only one algorithm: its own, or the default one if its
 * own takes none. The others run with their defaults.
 */
export function entriesIn(session: Settings, algorithms: readonly Competitor[]): Entry[] {
  const { algorithm: owner } = TRAITS[session.algorithm].parameters ? session : DEFAULT_SETTINGS;
  return algorithms.map((algorithm) =>
    entryOf(algorithm, session.seed, algorithm === owner ? session : {}),
  );
}

/** What a study as a whole reports: the default algorithm's m and p, or else the first there are. */
export function sharedSettings(entries: Entry[]): Omit<Settings, 'algorithm'> {
  const { m, p, seed } =
    entries.find(({ algorithm }) => algorithm === DEFAULT_SETTINGS.algorithm) ??
    entries.find(({ algorithm }) => TRAITS[algorithm].parameters) ??
    entries[0];
  return { m, p, seed };
}

/** Null for an algorithm that takes none. A result of session format 1 has only its study's. */
export function parametersOf(
  result: Partial<Parameters> & { algorithm: Competitor },
  study: Parameters,
): Parameters | null {
  const { algorithm, m = study.m, p = study.p } = result;
  return TRAITS[algorithm].parameters && { m, p };
}

type Outcome = Guarantee & { algorithm: Competitor };

export function namesOf(outcomes: Outcome[]): string {
  return listed(outcomes.map(({ algorithm }) => TRAITS[algorithm].name));
}

/** Whether greedy has the best mean, although another algorithm has a higher guarantee. */
export function isWonByGreedy(results: (Outcome & Estimate)[]): boolean {
  const greedy = results.find((result) => !tossesCoins(result));
  const rivals = results.filter(tossesCoins);
  return (
    greedy !== undefined &&
    rivals.some(({ gamma, failing }) => gamma > greedy.gamma && failing.length === 0) &&
    rivals.every((rival) => isClearlyAbove(greedy, rival))
  );
}

/** What has to be said about the Γ of these outcomes: which are no guarantee, and whose they are. */
export function footnotesOn(outcomes: Outcome[]): string[] {
  const unproved = outcomes.filter(({ failing }) => failing.length > 0);
  const outOfScope = unproved.filter(
    ({ algorithm }) => TRAITS[algorithm].scope === 'vertex-weighted',
  );
  const have = outOfScope.length > 1 ? 'have' : 'has';
  return [
    ...unproved
      .filter((outcome) => !outOfScope.includes(outcome))
      .map((outcome) => `${namesOf([outcome])} has ${caveat(outcome)}.`),
    ...(outOfScope.length > 0
      ? [
          `${namesOf(outOfScope)} ${have} no guarantee here: that takes vertex weights, where all the edges of an offline vertex weigh the same.`,
        ]
      : []),
    ...outcomes.flatMap(({ algorithm }) => TRAITS[algorithm].standing ?? []),
  ];
}
