import { SessionFile } from '../../../db/session-file.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { type Board, boardOf } from '../../engine/games/board.ts';
import { greedyValue } from '../frames/greedy-value.ts';

function read<Result>(path: string, use: (reader: RunReader) => Result): Result {
  return SessionFile.peek(path).use((file) => file.consistently(() => use(file.run)));
}

/** These go through every arrival, which takes long in a large session. */
export const GAME_TASKS = {
  board(input: { path: string; arrivals: number; vertices: number[] }): Board {
    return read(input.path, (reader) => boardOf(reader, input.arrivals, input.vertices));
  },

  greedyValue({ path }: { path: string }): number {
    return read(path, greedyValue);
  },
};
