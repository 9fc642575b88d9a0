import { z } from 'zod';
import { range } from '../../shared/basics/arrays.ts';
import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { strategyFor } from '../engine/algorithms.ts';
import { emptyGame } from '../engine/games/board.ts';
import { weightScale } from '../engine/games/hint.ts';
import { edgesOf, worstLine } from '../engine/games/search.ts';
import { letterName } from '../engine/generators.ts';
import { optionsOf } from './checks.ts';
import { instanceJson } from './instances.ts';
import { choiceOf, choiceSchema, setupOf } from './settings.ts';
import type { Instance, WorstCaseOptions } from './types.ts';

const MOST_A_SIDE = 50;

const size = z
  .int(`A size must be a whole number from 1 to ${MOST_A_SIDE}.`)
  .min(1)
  .max(MOST_A_SIDE);
const optionsSchema = choiceSchema.extend({ offline: size, online: size });

/** The instance of this size with the least P/OPT that the search finds. The seed steers the search. */
export function worstCase(options: WorstCaseOptions): Instance {
  const { algorithm, offline, online, ...numbers } = optionsOf(optionsSchema, options);
  const labels = range(offline).map(letterName);
  const { analysis } = strategyFor(setupOf(choiceOf(algorithm, ALGORITHMS), numbers, labels));
  const game = emptyGame(analysis, offline);
  const { rows } = worstLine(game, { arrivals: online, scale: weightScale(1), seed: numbers.seed });
  return instanceJson({
    offline: labels,
    online: rows.map((weights, index) => ({
      label: `v${index + 1}`,
      edges: edgesOf(game.board, weights),
    })),
  });
}
