import type { Progress } from '../../../shared/requests/bridge.ts';
import type { Hint } from '../../../shared/studies/games.ts';
import { gameOf } from '../../engine/games/board.ts';
import type { Advice } from '../../engine/games/hint.ts';
import { SILENT } from '../jobs/control.ts';
import { LatestJob } from '../jobs/latest-job.ts';
import type { Workspace } from '../sessions/workspace.ts';
import { advise, GAME_TASKS, SEARCHING, type Turn } from './tasks.ts';

/** Searches for hints on a worker, and carries each one's plan over to the next. */
export class Adviser {
  readonly #workspace: Workspace;
  readonly #search: LatestJob<typeof GAME_TASKS, Advice>;
  #last: { session: string; turn: Turn; rows: number[][] } | null = null;

  constructor(
    workspace: Workspace,
    workerPath: string,
    onProgress: (progress: Progress | null) => void,
  ) {
    this.#workspace = workspace;
    this.#search = new LatestJob(GAME_TASKS, workerPath, onProgress);
  }

  async hint(turn: Turn): Promise<Hint> {
    const { id, file, isDetached } = this.#workspace.current;
    const { arrivals, vertices } = turn;
    const order = { ...turn, heaviest: file.run.header().heaviest, plan: this.#planAt(id, turn) };
    const question = [id, file.document.status().revision, turn];
    // A worker opens the session by its path, so a detached one is read on this thread.
    const { kind, rows, ratio } = await this.#search.get(question, async (jobs) =>
      isDetached
        ? advise(
            file.consistently(() => gameOf(file.run, arrivals, vertices)),
            order,
            SILENT,
          )
        : jobs.run('advice', { ...order, path: file.path }, { label: SEARCHING, isLight: false }),
    );
    this.#last = { session: id, turn, rows };
    const edges = (rows[0] ?? []).map((weight, at) => ({ vertex: vertices[at], weight }));
    return {
      kind,
      edges: edges.filter(({ weight }) => weight > 0),
      goal: kind === 'none' ? null : { arrivals: rows.length, ratio },
    };
  }

  cancel(): Promise<void> {
    return this.#search.forget();
  }

  /** It is only a start for the search, so it does no harm if the user went another way. */
  #planAt(session: string, { arrivals, vertices }: Turn): number[][] {
    const last = this.#last;
    if (last?.session !== session || arrivals < last.turn.arrivals) return [];
    return last.rows
      .slice(arrivals - last.turn.arrivals)
      .map((weights) => vertices.map((vertex) => weights[last.turn.vertices.indexOf(vertex)] ?? 0));
  }
}
