import type { Progress } from '../../../shared/requests/bridge.ts';

/** Reports a task's progress. It throws `Cancelled` once the user has asked to stop. */
export type Report = (progress: Progress) => void;

export const SILENT: Report = () => undefined;
