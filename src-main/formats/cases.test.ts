import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Ambiguous } from '../../shared/sessions/import.ts';
import { OfflineOptimum } from '../engine/optimum.ts';
import { read } from './testing/reading.ts';

const FOLDER = 'fixtures/import-cases';
const CASES = Object.entries(JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8')));

async function figuresOf(bytes, options?) {
  const { instance, report } = await read(bytes, options);
  const optimum = new OfflineOptimum(instance.offline.length);
  for (const { edges } of instance.online) optimum.add(edges);
  return { ...report.counts, optimum: optimum.value };
}

test.each(CASES)(
  '%s',
  async (name, { refuse, mayAsk, orNames, offline, online, edges, optimum }) => {
    const bytes = readFileSync(`${FOLDER}/${name}`);
    if (refuse) return expect(read(bytes)).rejects.toThrow(refuse);
    const offered = await read(bytes).then(
      ({ report }) => {
        if (!orNames) return [{ options: {} }];
        expect(report.notices.join(' ')).toContain(orNames);
        return report.others;
      },
      (error) => {
        if (!mayAsk || orNames || !(error instanceof Ambiguous)) throw error;
        return error.choices;
      },
    );
    const found = await Promise.all(offered.map(({ options }) => figuresOf(bytes, options)));
    expect(found).toContainEqual({ offline, online, edges, optimum: expect.closeTo(optimum, 9) });
  },
);
