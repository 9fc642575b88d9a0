import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { strategyFor } from '../algorithms.ts';
import { runSteps } from '../run.ts';
import { fromRows } from '../testing/instances.ts';
import { booksOf } from './books/books-of.ts';
import { bandsAfter, Levels, offerOf } from './levels.ts';

const RISES = {
  evenly: (step) => step + 1,
  'by the last bit': (step) => 1 + step * Number.EPSILON,
  geometrically: (step) => 3 ** step,
  'at a tiny scale': (step) => (step + 1) * 1e-200,
  'in a zigzag': (step) => step + 10 - 1.1 * (step % 3),
  'and then stay': (step) => Math.min(step + 1, 60),
};

describe.each(ALGORITHMS.filter((name) => name !== 'greedy'))('%s', (algorithm) => {
  const settings = { ...DEFAULT_SETTINGS, algorithm };
  const books = booksOf(strategyFor(settings).analysis);

  test.each(Object.keys(RISES))('merging changes no offer when weights rise %s', (shape) => {
    const weights = range(150).map(RISES[shape]);
    const steps = [...runSteps(fromRows(weights.map((weight) => [weight])), settings)];
    expect(steps.at(-1).totals).toMatchObject({ failedEdges: 0, failedSteps: 0 });
    expect(Math.max(...steps.map(({ changes }) => changes[0]?.bands.length ?? 0))).toBeLessThan(45);

    const history = steps.flatMap(({ arrival, changes }) =>
      changes.map(({ share }) => ({ share, weight: weights[arrival] })),
    );
    const merged = new Levels(books);
    for (const { weight, share } of history) merged.absorb(weight, share);
    const cuts = [...new Set(history.map(({ weight }) => weight))].sort((a, b) => a - b);
    const unmerged = bandsAfter(books, history, cuts);
    expect(merged.bands.length).toBeLessThan(unmerged.length);

    // The error is relative: two vertices with tiny offers still split an arrival by them.
    for (const weight of [...cuts, 2 * cuts.at(-1)]) {
      const [offer, exact] = [merged.bands, unmerged].map((bands) =>
        offerOf(books, bands, 0, weight),
      );
      if (!exact && !offer) continue;
      // An offer that was poured down to 0 can round to either side of it.
      const at = (one, share) => (one ? Math.max(0, books.offerAt(one, share).value) : 0);
      for (const share of [0, 0.3]) {
        const error = Math.abs(at(offer, share) - at(exact, share));
        expect(error).toBeLessThanOrEqual(1e-13 * books.scaleOf(exact ?? offer));
      }
    }
  });
});
