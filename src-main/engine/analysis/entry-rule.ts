import type { EntryRule } from '../../../shared/frames/rounds.ts';
import type { Parameters } from '../../../shared/run/algorithms.ts';
import { entriesOf, neverWinChances } from './win-distribution.ts';

export function entryRule(parameters: Parameters): EntryRule {
  const { idle, fired } = entriesOf(parameters);
  const [, losesOne, losesTwo] = neverWinChances(parameters, 2);
  const losesThenWins = losesOne - losesTwo;
  return {
    idle,
    fired: fired.slice(0, 3),
    afterLoss: losesThenWins / losesOne,
    afterWin: 1 - losesThenWins / (1 - losesOne),
  };
}
