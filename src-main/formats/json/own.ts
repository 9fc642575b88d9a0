import { visit } from 'jsonc-parser';
import type { Reading } from '../../../shared/sessions/import.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { quoted } from '../../../shared/run/words.ts';
import { InstanceBuilder } from '../builder.ts';
import { JsonSource } from './source.ts';

type Entry = [label: string, weight: unknown];

function writtenKeys(text: string): number {
  const key = /"\s*:/g;
  let count = 0;
  while (key.test(text)) count++;
  return count;
}

/** `JSON.parse` keeps only the last of a repeated key. This slower pass finds the earlier ones. */
function overwrittenWeights(text: string): Map<number, Entry[]> {
  const overwritten = new Map<number, Entry[]>();
  let latest = new Map<string, unknown>();
  visit(text, {
    onObjectBegin: () => void (latest = new Map()),
    onLiteralValue: (value: unknown, _offset, _length, _line, _column, pathOf) => {
      const [list, arrival, field, label, ...deeper] = pathOf();
      if (
        list !== 'online' ||
        field !== 'weights' ||
        typeof label !== 'string' ||
        deeper.length > 0
      )
        return;
      if (latest.has(label)) {
        const entries = overwritten.get(Number(arrival)) ?? [];
        entries.push([label, latest.get(label)]);
        overwritten.set(Number(arrival), entries);
      }
      latest.set(label, value);
    },
  });
  return overwritten;
}

/** {"offline": ["a"], "online": [{"id": "v1", "weights": {"a": 3}}]} */
export function readOwnJson(source: JsonSource, builder: InstanceBuilder): Reading {
  const root = source.record(source.root, [], 'an instance, with "offline" and "online" in it,');
  const { rows, columns } = builder;
  source.list(root.offline, ['offline']).forEach((value, index) => {
    const label = source.id(value, ['offline', index]);
    if (rows.add(label) < index)
      throw source.refuse(['offline', index], `${quoted(label)} is listed twice.`);
  });

  const addWeights = (arrival: number, entries: Entry[]): void => {
    for (const [label, value] of entries) {
      const path = ['online', arrival, 'weights', label];
      if (!rows.has(label))
        throw source.refuse(path, `${quoted(label)} is not in the "offline" list.`);
      builder.addEdge(rows.add(label), arrival, source.weight(value, path));
    }
  };
  let keys = Object.keys(root).length;
  source.list(root.online, ['online']).forEach((value, index) => {
    const arrival = source.record(value, ['online', index], 'an arrival');
    const label = source.id(arrival.id, ['online', index, 'id']);
    if (columns.add(label) < index)
      throw source.refuse(['online', index, 'id'], `${quoted(label)} arrives twice.`);
    const entries = Object.entries(
      source.record(arrival.weights, ['online', index, 'weights'], '"weights"'),
    );
    addWeights(index, entries);
    keys += Object.keys(arrival).length + entries.length;
  });

  if (writtenKeys(source.text) > keys) {
    overwrittenWeights(source.text).forEach((entries, arrival) => {
      if (arrival < columns.labels.length) addWeights(arrival, entries);
    });
  }
  return { format: 'json', sides: { offline: '"offline"', online: '"online"' } };
}

export function parseOwnJson(text: string): Instance {
  const builder = new InstanceBuilder();
  readOwnJson(new JsonSource(text), builder);
  return builder.build(false).instance;
}

/** One arrival to a line. */
export function writeOwnJson({ offline, online }: Instance): string {
  const arrivals = online.map(({ label, edges }) => {
    const weights = edges.map(
      ({ vertex, weight }) => `${JSON.stringify(offline[vertex])}: ${weight}`,
    );
    return `\n  {"id": ${JSON.stringify(label)}, "weights": {${weights.join(', ')}}}`;
  });
  const text = `{"offline": ${JSON.stringify(offline)}, "online": [${arrivals.join(',')}\n]}\n`;
  // Reading drops a bare byte-order mark, wherever it stands.
  return text.replaceAll('\ufeff', '\\ufeff');
}
