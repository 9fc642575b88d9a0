import { hasStreaks } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import {
  arrivalsThrough,
  clampPosition,
  type Position,
  positionAt,
} from '../../../shared/run/position.ts';
import type {
  HistoryPoint,
  LedgerDetail,
  MixturePart,
  SlackRow,
  TrialFilling,
} from '../../../shared/frames/probes.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { atLeast } from '../../engine/audit.ts';
import { alphaArea } from '../../engine/matcher/areas.ts';
import { booksOf } from '../../engine/matcher/books/books-of.ts';
import { mixtureAt } from '../../engine/matcher/mixture.ts';
import { sharesAtLevel } from '../../engine/matcher/water-fill.ts';

const MOST_HISTORY_POINTS = 200;
const MOST_SLACK_ROWS = 400;

export function storedPosition(reader: RunReader, tick: number): Position {
  const { settings, steps } = reader.header();
  return clampPosition(positionAt(tick, settings.algorithm), settings.algorithm, steps);
}

export function mixture(
  reader: RunReader,
  { tick, vertex, level }: Checked<'mixture'>,
): MixturePart[] {
  const { analysis } = reader.header();
  const arrivals = arrivalsThrough(storedPosition(reader, tick), 'water-fill');
  return hasStreaks(analysis)
    ? mixtureAt(analysis, reader.intakesBefore(vertex, arrivals), level)
    : [];
}

export function trialFilling(
  reader: RunReader,
  { tick, level }: Checked<'trialFilling'>,
): TrialFilling {
  const { analysis } = reader.header();
  const { arrival } = storedPosition(reader, tick);
  if (!analysis || arrival < 0) return { level, shares: [], total: 0 };
  const offers = reader.offers(arrival);
  const shares = sharesAtLevel(booksOf(analysis), offers, level);
  return {
    level,
    shares: offers.map(({ vertex }, index) => ({ vertex, share: shares[index] })),
    total: sum(shares),
  };
}

function history(reader: RunReader, arrivals: number, gamma: number): HistoryPoint[] {
  const pieces = Math.min(arrivals, MOST_HISTORY_POINTS);
  return range(pieces + 1).map((piece) => {
    const count = piece === 0 ? 0 : Math.round((piece * arrivals) / pieces);
    const { primal, dual, value, optimum } = reader.totalsBefore(count);
    return { arrivals: count, primal, dual, value, optimum, floor: gamma * optimum };
  });
}

function slackRows(reader: RunReader, arrivals: number, gamma: number, ratio: number): SlackRow[] {
  const rows: SlackRow[] = [];
  const alphas = new Map<number, number>();
  const oldest = Math.max(0, arrivals - MOST_SLACK_ROWS);
  for (let arrival = arrivals - 1; arrival >= oldest && rows.length < MOST_SLACK_ROWS; arrival--) {
    const { label, edges } = reader.arrival(arrival);
    const { beta } = reader.summary(arrival);
    for (const { vertex, weight } of edges.slice(0, MOST_SLACK_ROWS - rows.length)) {
      const alpha = alphas.get(vertex) ?? alphaArea(reader.bandsBefore(vertex, arrivals), gamma);
      alphas.set(vertex, alpha);
      const holds = atLeast(alpha + beta, ratio * weight);
      const isTight = holds && atLeast(ratio * weight, alpha + beta);
      const slack = isTight ? 0 : alpha + beta - ratio * weight;
      rows.push({
        vertex,
        arrival,
        offline: reader.offlineLabel(vertex),
        online: label,
        weight,
        alpha,
        beta,
        slack,
        holds,
      });
    }
  }
  return rows;
}

/** A ratio other than Γ tests the same duals against a different claim. */
export function ledgerDetail(
  reader: RunReader,
  { tick, ratio }: Checked<'ledgerDetail'>,
): LedgerDetail {
  const { gamma } = reader.header().guarantee;
  const arrivals = arrivalsThrough(storedPosition(reader, tick), 'account');
  return {
    history: history(reader, arrivals, gamma),
    slack: slackRows(reader, arrivals, gamma, ratio ?? gamma),
  };
}
