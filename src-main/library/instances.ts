// Between the lab's JSON, which a program passes and gets, and the engine's numbered vertices.
import { LabError } from '../../shared/basics/errors.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import type { Arrival, Edge, Instance } from '../../shared/run/instance.ts';
import { quoted } from '../../shared/run/words.ts';
import { listOf, mustBe, recordOf } from './checks.ts';
import type * as Json from './types.ts';

function labelOf(id: unknown, what: string): string {
  if ((typeof id === 'string' && id !== '') || Number.isFinite(id)) return String(id);
  throw mustBe(what, 'a number or a text that is not empty', id);
}

function numbered(labels: string[], twice: string): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const label of labels) {
    if (numbers.has(label)) throw new LabError(`${quoted(label)} ${twice}.`);
    numbers.set(label, numbers.size);
  }
  return numbers;
}

/** The offline vertices, against which each arrival is checked. */
export class OfflineSide {
  readonly labels: string[];
  readonly #numbers: Map<string, number>;

  constructor(ids: unknown) {
    this.labels = listOf(ids, '"offline"').map((id) => labelOf(id, 'An offline id'));
    this.#numbers = numbered(this.labels, 'is listed twice in "offline"');
  }

  arrivalOf(given: unknown): Arrival {
    const { id, weights } = recordOf(given, 'An arrival');
    const label = labelOf(id, 'An arrival’s id');
    const edges: Edge[] = [];
    for (const [name, weight = 0] of Object.entries(recordOf(weights, 'An arrival’s "weights"'))) {
      const vertex = this.#numbers.get(name);
      if (vertex === undefined)
        throw new LabError(
          `${quoted(label)} has an edge to ${quoted(name)}, which is not in "offline".`,
        );
      if (typeof weight !== 'number' || !(weight >= 0 && weight <= LIMITS.weight)) {
        const edge = `The weight from ${quoted(label)} to ${quoted(name)}`;
        throw mustBe(edge, `a number from 0 to ${LIMITS.weight}`, weight);
      }
      if (weight > 0) edges.push({ vertex, weight });
    }
    return { label, edges: edges.sort((left, right) => left.vertex - right.vertex) };
  }
}

export function instanceOf(given: unknown): Instance {
  const json = recordOf(given, 'An instance');
  const side = new OfflineSide(json.offline);
  const online = listOf(json.online, '"online"').map((arrival) => side.arrivalOf(arrival));
  numbered(
    online.map(({ label }) => label),
    'arrives twice',
  );
  return { offline: side.labels, online };
}

export function instanceJson({ offline, online }: Instance): Json.Instance {
  return {
    offline,
    online: online.map(({ label, edges }) => ({
      id: label,
      weights: Object.fromEntries(edges.map(({ vertex, weight }) => [offline[vertex], weight])),
    })),
  };
}
