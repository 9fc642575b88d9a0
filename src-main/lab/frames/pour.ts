import { range, sum } from '../../../shared/basics/arrays.ts';
import type { PourStop } from '../../../shared/frames/pour.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { weightOf } from '../../../shared/run/instance.ts';
import { resetChance } from '../../engine/analysis/analysis.ts';
import { booksOf } from '../../engine/matcher/books/books-of.ts';
import { bandsByShare, pourUpTo } from '../../engine/matcher/pour.ts';
import { frameAt } from './frame.ts';
import { storedPosition } from './probes.ts';

const STOPS = { most: 100, fewest: 4 };
/** Offers and bands over all the stops. A larger step gets fewer stops, and so takes no longer. */
const BUDGET = 30_000;
/** The number of stops past the real step, as a part of the number before it. */
const OVERFLOW = 0.4;

/** The current arrival's pour, from nothing up to the real step and on to shares that overflow. */
export function pour(reader: RunReader, { tick, pinned }: Checked<'pour'>): PourStop[] {
  const { analysis } = reader.header();
  const { arrival } = storedPosition(reader, tick);
  if (!analysis || arrival < 0) return [];

  const books = booksOf(analysis);
  const offers = reader.offers(arrival);
  const { edges } = reader.arrival(arrival);
  const bidders = frameAt(reader, { arrival, phase: 'arrive' }, pinned).lanes.flatMap((lane) => {
    const { vertex } = lane;
    const index = offers.findIndex((offer) => offer.vertex === vertex);
    if (index < 0) return [];
    const weight = weightOf(edges, vertex);
    const levels = [...new Set([...lane.bands.map(({ upTo }) => upTo), weight])].sort(
      (left, right) => left - right,
    );
    const history = reader.intakesBefore(vertex, arrival);
    const hasLevelsAbove = levels[levels.length - 1] > weight;
    return [{ lane, index, hasLevelsAbove, bandsAt: bandsByShare(books, history, levels, weight) }];
  });

  const stopAt = (poured: number): PourStop => {
    const { shares, gains, ...totals } = pourUpTo(books, offers, poured);
    return {
      ...totals,
      lanes: bidders.map(({ lane, index, hasLevelsAbove, bandsAt }) => ({
        vertex: lane.vertex,
        share: shares[index],
        bands: shares[index] > 0 ? bandsAt(shares[index]) : lane.bands,
        primal: lane.primal + gains[index].primal,
        alpha: lane.alpha + gains[index].alpha,
        resetChance: hasLevelsAbove ? resetChance(analysis, shares[index]) : 0,
      })),
    };
  };

  const size = offers.length + sum(bidders.map(({ lane }) => lane.bands.length + 1));
  const count = Math.max(STOPS.fewest, Math.min(STOPS.most, Math.floor(BUDGET / size)));
  const stops = range(count + 1).map((stop) => stopAt(stop / count));

  const beyond = Math.ceil(count * OVERFLOW);
  const most = Math.max(2, bidders.length);
  for (let stop = 1; stop <= beyond && stops[stops.length - 1].level > 0; stop++) {
    const next = stopAt(most ** (stop / beyond));
    // Some neighbour would need more than its books allow.
    if (next.level > 0 && next.dummyShare > 0) break;
    stops.push(next);
  }
  return stops;
}
