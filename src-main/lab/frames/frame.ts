import type { Frame, Ledger, Standing } from '../../../shared/frames/frame.ts';
import {
  arrivalsThrough,
  clampPosition,
  phasesOf,
  type Position,
  tickOf,
} from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { atLeast } from '../../engine/audit.ts';
import { arrivalViews } from './graph.ts';
import { foundBy, LaneBuilder, laneVertices } from './lanes.ts';
import { firstLevel, levelAbove } from './level.ts';
import { stepView } from './step-view.ts';

function ledgerBefore(reader: RunReader, gamma: number, arrivals: number): Ledger {
  const totals = reader.totalsBefore(arrivals);
  const floor = gamma * totals.optimum;
  return {
    ...totals,
    after: arrivals > 0 ? reader.outcome(arrivals - 1).label : null,
    floor,
    checks: {
      primalCoversDual: totals.failedSteps === 0 && atLeast(totals.primal, totals.dual),
      edgesCovered: totals.failedEdges === 0,
      dualCoversFloor: atLeast(totals.dual, floor),
    },
  };
}

function standingAt(reader: RunReader, gamma: number, position: Position): Standing {
  const { primal, dual, optimum } = reader.totalsBefore(arrivalsThrough(position, 'water-fill'));
  const { value } = reader.totalsBefore(arrivalsThrough(position, 'match'));
  return { primal, dual, value, optimum, floor: gamma * optimum };
}

/** What is on screen at a position, or at the nearest one that has been stored. */
export function frameAt(reader: RunReader, wanted: Position, pins: number[] = []): Frame {
  const header = reader.header();
  const { settings, guarantee, counts } = header;
  const position = clampPosition(wanted, settings.algorithm, header.steps);
  const { arrival } = position;
  const current =
    arrival < 0 ? null : { ...reader.arrival(arrival), summary: reader.summary(arrival) };

  const pinned = [...new Set(pins)].filter((vertex) => vertex < counts.offline);
  const vertices = laneVertices(reader, counts.offline, current, pinned);
  const found = vertices.map((vertex) => foundBy(reader, arrival, vertex));
  const builder = new LaneBuilder(reader, header, position);
  const lanes = found.map((one) => builder.lane(one, current));
  const step = current && stepView(reader, header, current, found);
  const level = step && firstLevel(reader, position, step.neighbours);
  const dummy = builder.sequence(DUMMY);
  const isDummyDrawn =
    dummy.rounds.length > 0 ||
    reader.roundsBefore(DUMMY, arrivalsThrough(position, 'sample'), 1).length > 0;
  return {
    settings,
    guarantee,
    counts,
    position,
    tick: tickOf(position, settings.algorithm),
    lastTick: counts.online * phasesOf(settings.algorithm).length,
    steps: header.steps,
    lanes,
    pinned,
    dummy: isDummyDrawn ? dummy : null,
    arrivals: arrivalViews(reader, counts.online, position, lanes),
    step,
    level,
    levelAbove: level && position.phase === 'account' ? levelAbove(reader, position, level) : null,
    standing: standingAt(reader, guarantee.gamma, position),
    ledger: ledgerBefore(reader, guarantee.gamma, arrivalsThrough(position, 'account')),
  };
}
