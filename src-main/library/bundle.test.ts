import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readInstance as bundled } from '../../dist/library/index.js';
import { readInstance } from './index.ts';

function outcomeOf(read, bytes, options?) {
  try {
    return read(bytes, options);
  } catch ({ name, message, choices }) {
    return { name, message, choices };
  }
}

const FILES = ['fixtures/import-cases', 'fixtures/quirks', 'examples'].flatMap((folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(folder, name)),
);
const CSV = 'offline,online,weight\nМосква,Привет,2\nКазань,Привет,3\n';

test.each(FILES)('without Node’s modules, %s is read as with them', (path) => {
  const bytes = readFileSync(path);
  expect(outcomeOf(bundled, bytes)).toEqual(outcomeOf(readInstance, bytes));
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1251', 'shift_jis'])(
  'and so is %s',
  (encoding) => {
    const bytes = iconv.encode(CSV, encoding, { addBOM: true });
    expect(bundled(bytes)).toEqual(readInstance(bytes));
    expect(bundled(bytes, { encoding })).toEqual(readInstance(CSV));
  },
);

test('and so is gzip, whether whole, joined, cut short, damaged or too large', () => {
  const packed = gzipSync(CSV);
  expect(bundled(packed)).toEqual(readInstance(CSV));
  for (const bytes of [
    Buffer.concat([packed, gzipSync('a,b,1\n')]),
    Buffer.concat([packed, Buffer.alloc(9)]),
    packed.subarray(0, 30),
    packed.subarray(0, -4),
    packed.with(-6, packed.at(-6) ^ 1),
    gzipSync(Buffer.alloc(50_000_001, 'a')),
  ])
    expect(outcomeOf(bundled, bytes)).toEqual(outcomeOf(readInstance, bytes));
});

test('an ambiguous file’s error carries options that settle it', () => {
  const text = 'Ann,2,5,9\nBob,4,1,3\nCat,6,2,2\n';
  const { choices } = outcomeOf(bundled, text);
  expect(choices).toHaveLength(2);
  for (const { options, counts } of choices)
    expect(bundled(text, options).instance.offline).toHaveLength(counts.offline);
});
