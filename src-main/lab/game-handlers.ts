import { LabError } from '../../shared/basics/errors.ts';
import type { GAME_REQUESTS } from '../../shared/requests/game-requests.ts';
import type { RunHeader } from '../../shared/run/run-reader.ts';
import { type Board, gameOf, ratiosOf, tryArrival } from '../engine/games/board.ts';
import { weightScale } from '../engine/games/hint.ts';
import { drawInTrap, linkInTrap, openingFacts, springTrap } from '../engine/games/trap.ts';
import { greedyValue } from './frames/greedy-value.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { LastAnswer } from './games/last-answer.ts';
import type { Turn } from './games/tasks.ts';

const OUTDATED = 'The session has changed since that arrival was proposed.';

export function gameHandlers(parts: Parts): Pick<Handlers, keyof typeof GAME_REQUESTS> {
  const { workspace, quietJobs, course } = parts;
  const { folder } = workspace;
  const boards = new LastAnswer<Board>();
  const greedyValues = new LastAnswer<number>();
  const header = (): RunHeader => workspace.current.file.run.header();
  const version = (): string =>
    `${workspace.current.id} ${workspace.current.file.document.status().revision}`;
  /** A worker opens the session by its path, so a detached one is read on this thread. */
  const readsHere = (): boolean => workspace.current.isLight || workspace.current.isDetached;

  function checkTurn({ arrivals, vertices }: Turn): void {
    const { steps, counts } = header();
    if (arrivals > steps || vertices.some((vertex) => vertex >= counts.offline))
      throw new LabError(OUTDATED);
  }

  function board({ arrivals, vertices }: Turn): Promise<Board> {
    checkTurn({ arrivals, vertices });
    const { file } = workspace.current;
    return boards.get([version(), arrivals, vertices], async () =>
      readsHere()
        ? file.consistently(() => gameOf(file.run, arrivals, vertices).board)
        : quietJobs.run('board', { path: file.path, arrivals, vertices }),
    );
  }

  return {
    startingPlace: () => {
      if (folder.isFirstLaunch) return 'opening';
      const { view, lesson } = folder.library.place() ?? { view: 'step', lesson: null };
      return { view, lesson: lesson && course.successorOf(lesson) };
    },
    rememberPlace: (place) => {
      folder.rememberPlace(place);
      return null;
    },
    extras: () => folder.library.extras(),
    rememberExtra: ({ extra, isOn }) => {
      folder.library.writeExtra(extra, isOn);
      return null;
    },

    openingFacts,
    springTrap: ({ choice }) => springTrap(choice),
    drawInTrap: ({ size, seed, isLinked }) => (isLinked ? linkInTrap : drawInTrap)(size, seed),

    adversaryPreview: async ({ weights, ...turn }) => {
      if (weights.length !== turn.vertices.length)
        throw new LabError('Give one weight for each vertex.');
      const { guarantee, heaviest } = header();
      const best = folder.library.bestRatio(workspace.current.id, guarantee.gamma);
      const before = await board(turn);
      const { shares, ratios } = tryArrival(before, weights);
      return { now: ratiosOf(before), next: ratios, shares, best, scale: weightScale(heaviest) };
    },
    adversaryHint: (turn) => {
      checkTurn(turn);
      return parts.adviser.hint(turn);
    },
    adversaryScore: ({ arrivals }) => {
      const { steps, guarantee } = header();
      // A run that was cancelled before this arrival has no score.
      if (arrivals > steps) return null;
      const { id, file } = workspace.current;
      const { primal, optimum } = file.run.totalsBefore(arrivals);
      if (optimum > 0) folder.library.recordRatio(id, guarantee.gamma, primal / optimum);
      return null;
    },

    greedyValue: ({ scene }) => {
      if (scene !== undefined) return greedyValue(course.scene(scene));
      const { file } = workspace.current;
      return greedyValues.get([version()], async () =>
        readsHere()
          ? file.consistently(() => greedyValue(file.run))
          : quietJobs.run('greedyValue', { path: file.path }),
      );
    },
  };
}
