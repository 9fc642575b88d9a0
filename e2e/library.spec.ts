import { readFileSync } from 'node:fs';
import * as onNode from '../src-main/library/index.ts';
import { expect, test } from './support/fixtures.ts';

/** It is sent to the page as text, so it uses nothing but its arguments. */
function study({ readInstance, createMatcher, simulate }, bytes) {
  const { instance } = readInstance(Uint8Array.from(bytes));
  const matcher = createMatcher(instance.offline);
  const coin = {
    name: 'coin',
    m: 2,
    F: (k) => 2 ** -k,
    create: (random) => (draws) => draws[random() < 0.5 ? 0 : 1],
  };
  const { results } = simulate(instance, { algorithms: [coin, 'multiway'], trials: 100 });
  return {
    instance,
    winners: instance.online.map((arrival) => matcher.arrive(arrival).winner),
    means: results.map(({ mean }) => mean.toFixed(6)),
  };
}

test('the library runs in a page as it does on Node', async ({ chromium }) => {
  const page = await (await chromium()).newPage();
  const library = await page.evaluateHandle(
    (code) => import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))),
    readFileSync('dist/library/index.js', 'utf8'),
  );
  for (const path of [
    'examples/tour.json',
    'fixtures/import-cases/chartsheet.xlsx',
    'fixtures/import-cases/currency.csv',
  ]) {
    const bytes = [...readFileSync(path)];
    expect(await library.evaluate(study, bytes)).toEqual(study(onNode, bytes));
  }
  expect(await page.evaluate(() => 'Buffer' in globalThis)).toBe(false);
  await page.close();
});
