import { greatest } from '../../../shared/basics/arrays.ts';
import { hasTimelines } from '../../../shared/run/algorithms.ts';
import { arrivalsThrough, decidingPhase } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { Spending } from '../../../shared/frames/spending.ts';
import { storedPosition } from './probes.ts';

const MOST_SHARES = 12;

export function spending(
  reader: RunReader,
  { tick, vertex }: { tick: number; vertex: number },
): Spending {
  const position = storedPosition(reader, tick);
  const intakes = reader.intakesBefore(vertex, arrivalsThrough(position, 'water-fill'));
  const { settings } = reader.header();
  const decided = arrivalsThrough(position, decidingPhase(settings.algorithm));
  const rounds = reader.roundsBefore(vertex, decided, MOST_SHARES);
  const timeline = hasTimelines(settings)
    ? reader.stretchesBefore(vertex, decided, MOST_SHARES)
    : [];
  return {
    vertex,
    shares: intakes.slice(-MOST_SHARES).map(({ arrival, weight, share }) => ({
      arrival,
      label: reader.outcome(arrival).label,
      weight,
      share,
      entries: rounds.find((round) => round.arrival === arrival)?.entries ?? [],
      stretch: timeline.find((taken) => taken.arrival === arrival),
    })),
    heaviestEarlier: greatest(intakes.slice(0, -MOST_SHARES).map(({ weight }) => weight)),
  };
}
