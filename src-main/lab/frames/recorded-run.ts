import type { RunRecord } from '../../../shared/lessons/run-record.ts';
import { type Arrival, weightOf } from '../../../shared/run/instance.ts';
import type {
  ArrivalExcerpt,
  Holding,
  OptimalEdge,
  Outcome,
  Round,
  RunHeader,
  RunReader,
  StepOutline,
  StepSummary,
  TakenStretch,
} from '../../../shared/run/run-reader.ts';
import {
  type Band,
  DUMMY,
  type Intake,
  NO_TOTALS,
  type Offer,
  type Totals,
} from '../../../shared/run/step.ts';
import { outlineOf } from './outline.ts';

/** A small run held in memory: a lesson's, or an exported page's. It reads as a stored one does. */
export class RecordedRun implements RunReader {
  readonly record: RunRecord;

  constructor(record: RunRecord) {
    this.record = record;
  }

  header(): RunHeader {
    return this.record.header;
  }

  offlineLabel(vertex: number): string {
    return this.record.instance.offline[vertex];
  }

  arrival(arrival: number): Arrival {
    return this.record.instance.online[arrival];
  }

  outcome(arrival: number): Outcome {
    return {
      label: this.arrival(arrival).label,
      winner: this.record.steps.at(arrival)?.selection.winner ?? DUMMY,
      optimalPartner: this.record.optimalPartners.at(arrival) ?? DUMMY,
    };
  }

  excerpt(arrivals: number[], vertices: number[]): ArrivalExcerpt[] {
    return arrivals.map((arrival) => ({
      arrival,
      ...this.outcome(arrival),
      edges: this.arrival(arrival).edges.filter(({ vertex }) => vertices.includes(vertex)),
    }));
  }

  summary(arrival: number): StepSummary {
    const step = this.record.steps[arrival];
    return { ...step, shares: step.changes };
  }

  offers(arrival: number): Offer[] {
    return this.record.steps[arrival].offers;
  }

  totalsBefore(arrival: number): Totals {
    return arrival > 0 ? this.record.steps[arrival - 1].totals : NO_TOTALS;
  }

  bandsBefore(vertex: number, arrival: number): Band[] {
    return this.#changesBefore(vertex, arrival).at(-1)?.bands ?? [];
  }

  intakesBefore(vertex: number, arrival: number): (Intake & { arrival: number })[] {
    return this.#changesBefore(vertex, arrival);
  }

  roundsBefore(vertex: number, before: number, limit: number): Round[] {
    const rounds: Round[] = [];
    for (let arrival = before - 1; arrival >= 0 && rounds.length < limit; arrival--) {
      const { contenders, winner } = this.record.steps[arrival].selection;
      const contender = contenders.find((candidate) => candidate.vertex === vertex);
      if (!contender) continue;
      const { counter, entries } = contender;
      rounds.unshift({
        arrival,
        label: this.arrival(arrival).label,
        counter,
        entries,
        won: winner === vertex,
      });
    }
    return rounds;
  }

  stretchesBefore(vertex: number, before: number, limit: number): TakenStretch[] {
    return this.#changesBefore(vertex, before)
      .slice(-limit)
      .flatMap(({ arrival, share }) => {
        const { stretches, winner } = this.record.steps[arrival].selection;
        const stretch = stretches?.find((candidate) => candidate.vertex === vertex);
        const { label } = this.arrival(arrival);
        return stretch ? [{ ...stretch, arrival, label, share, won: winner === vertex }] : [];
      });
  }

  heldBefore(vertex: number, before: number): Holding | null {
    const step = this.record.steps.findLast(
      ({ arrival, selection, gain }) => arrival < before && selection.winner === vertex && gain > 0,
    );
    if (!step) return null;
    const { label, edges } = this.arrival(step.arrival);
    return { arrival: step.arrival, label, weight: weightOf(edges, vertex) };
  }

  labels(): Record<'offline' | 'online', string[]> {
    const { offline, online } = this.record.instance;
    return { offline, online: online.map(({ label }) => label) };
  }

  outlines(): StepOutline[] {
    return this.record.steps.map((step) => outlineOf(step, this.arrival(step.arrival).edges));
  }

  optimalEdges(): OptimalEdge[] {
    return this.record.optimalPartners.flatMap((vertex, arrival) =>
      vertex === DUMMY
        ? []
        : [{ arrival, vertex, weight: weightOf(this.arrival(arrival).edges, vertex) }],
    );
  }

  #changesBefore(vertex: number, before: number): (Intake & { arrival: number; bands: Band[] })[] {
    return this.record.steps.slice(0, before).flatMap(({ arrival, changes }) => {
      const change = changes.find((candidate) => candidate.vertex === vertex);
      return change
        ? [{ ...change, arrival, weight: weightOf(this.arrival(arrival).edges, vertex) }]
        : [];
    });
  }
}
