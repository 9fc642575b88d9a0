import { SessionFile } from '../../../db/session-file.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { type Board, type Game, gameOf } from '../../engine/games/board.ts';
import { type Advice, adviceFor, weightScale } from '../../engine/games/hint.ts';
import { greedyValue } from '../frames/greedy-value.ts';
import type { Report } from '../jobs/control.ts';

function read<Result>(path: string, use: (reader: RunReader) => Result): Result {
  return SessionFile.peek(path).use((file) => file.consistently(() => use(file.run)));
}

export const SEARCHING = 'Looking for damaging arrivals';

export interface Turn {
  arrivals: number;
  vertices: number[];
}

interface AdviceOrder extends Turn {
  heaviest: number;
  plan: number[][];
}

export function advise(
  game: Game,
  { arrivals, heaviest, plan }: AdviceOrder,
  report: Report,
): Advice {
  return adviceFor(game, { played: arrivals, scale: weightScale(heaviest), plan }, (fraction) =>
    report({ label: SEARCHING, fraction }),
  );
}

/** These go through every arrival, which takes long in a large session. */
export const GAME_TASKS = {
  board({ path, arrivals, vertices }: Turn & { path: string }): Board {
    return read(path, (reader) => gameOf(reader, arrivals, vertices).board);
  },

  /** The file is closed again before the search begins. */
  advice({ path, ...order }: AdviceOrder & { path: string }, report: Report): Advice {
    return advise(
      read(path, (reader) => gameOf(reader, order.arrivals, order.vertices)),
      order,
      report,
    );
  },

  greedyValue({ path }: { path: string }): number {
    return read(path, greedyValue);
  },
};
