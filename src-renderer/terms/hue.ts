import { DUMMY } from '../../shared/run/step.ts';

const HUES = 12;

/** A vertex's colour, the same wherever it is drawn. */
export function hueOf(vertex: number): string {
  return vertex === DUMMY ? 'var(--muted)' : `var(--vertex-${vertex % HUES})`;
}
