import type { Progress } from '../../../shared/bridge.ts';

/** How long work keeps in touch. Reporting throws `Cancelled` once the user has asked to stop. */
export type Report = (progress: Progress) => void;

export const SILENT: Report = () => undefined;
