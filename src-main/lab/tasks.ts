import { GAME_TASKS } from './games/tasks.ts';
import { OVERVIEW_TASKS } from './overview/tasks.ts';
import { SESSION_TASKS } from './sessions/tasks.ts';
import { STUDY_TASKS } from './studies/tasks.ts';

/** Every task that a worker can be given. */
export const TASKS = { ...SESSION_TASKS, ...STUDY_TASKS, ...GAME_TASKS, ...OVERVIEW_TASKS };

export type Tasks = typeof TASKS;
