import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const page = readFileSync('docs/library.md', 'utf8');
const examples = [...page.matchAll(/```js\n([^]*?)```\s*```text\n([^]*?)```/g)];

test('every example in the manual is followed by its output', () => {
  expect(examples).toHaveLength(page.match(/```js/g).length);
});

test.each(examples.map(([, code, output]) => [code.split('\n')[0], code, output]))(
  'the built package prints what the manual says: %s',
  (_, input, output) => {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input,
      encoding: 'utf8',
    });
    expect(printed).toBe(output);
  },
);
