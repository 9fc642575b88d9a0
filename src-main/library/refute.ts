import { range } from '../../shared/basics/arrays.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { type Algorithm, ALGORITHMS, hasWinSequences } from '../../shared/run/algorithms.ts';
import { quoted } from '../../shared/run/words.ts';
import { type Setup, strategyFor } from '../engine/algorithms.ts';
import { multiwayAnalysis, term } from '../engine/analysis/analysis.ts';
import { type Claim, MOST_ELEMENTS, refuteClaim } from '../engine/experiments/refute.ts';
import { letterName } from '../engine/generators.ts';
import { optionsOf } from './checks.ts';
import { choiceOf, numbersSchema, setupOf } from './settings.ts';
import type { Refutation, Selector, Settings } from './types.ts';

const LETTERS = range(MOST_ELEMENTS).map(letterName);

function ourClaim(algorithm: Algorithm, setup: Setup): Claim {
  const { selector, analysis: used } = strategyFor(setup);
  // The tournament claims its F whichever analysis the matcher goes by.
  const analysis = hasWinSequences({ algorithm }) ? multiwayAnalysis(setup) : used;
  if (!selector || analysis?.kind !== 'resets')
    throw new LabError(`${quoted(algorithm)} has no selector with an F to refute.`);
  return { selector, F: (k) => term(analysis.F, analysis.tailRatio, k) };
}

/**
 * Looks for rounds on which an element loses more often than F allows, and confirms a find on fresh
 * trials. Null means that none was found, which is no proof.
 */
export function refute(
  selector: Selector | Algorithm,
  options: Omit<Settings, 'algorithm'> = {},
): Refutation | null {
  const choice = choiceOf(selector, ALGORITHMS);
  const numbers = optionsOf(numbersSchema, options);
  const claim: Claim =
    typeof choice === 'string'
      ? ourClaim(choice, setupOf(choice, numbers, LETTERS))
      : { selector: choice.factoryOn(LETTERS), F: (k) => choice.claimed[k] };
  const finding = refuteClaim(claim, numbers.seed);
  if (!finding) return null;

  const { rounds, element, counted, observed, bound, trials } = finding;
  return {
    rounds: rounds.map((draws) => draws.map((draw) => LETTERS[draw]).join(' ')).join('\n'),
    element: LETTERS[element],
    counted: counted.map((round) => round + 1),
    observed,
    bound,
    trials,
  };
}
