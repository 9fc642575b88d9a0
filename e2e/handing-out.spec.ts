import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { button, expect, fileMenu, goTo, test, timeline } from './support/fixtures.ts';
import { openOffline } from './support/offline.ts';

const LESSON = `# Sharing </script><b>it

## Who gets a share?
@instance tour
@at v5 arrive
Plain <img src=x> words.

@predict shares: Who gets some of {{arrival}}?
@at v5 water-fill
The level settles at {{beta}}.

@reveal
So d goes without.

## The end
That is all.
`;

const ocsLab = (...words) =>
  spawnSync(process.execPath, ['bin/ocs-lab.js', ...words], { encoding: 'utf8' });

test('Export means the open lesson, or those ticked in the list', async ({
  launch,
  scratch,
  chromium,
}) => {
  const lab = await launch('fixtures/sessions/format-1.ocslab');
  await lab.choosing(scratch('one.md', LESSON), () => fileMenu(lab.page, 'Open…'));
  await expect(lab.page.getByRole('article', { name: 'Lesson' })).toBeVisible();
  await fileMenu(lab.page, 'Export as a web page…');
  await lab.receiving(scratch('one.html'), () => button(lab.page, 'Hand out 1 lesson…').click());
  const { page, strays } = await openOffline(await chromium(), scratch('one.html'));
  const article = page.getByRole('article', { name: 'Lesson' });
  await expect(article).toContainText(/Sharing <\/script><b>it[^]*Plain <img src=x> words/);
  await page.keyboard.press('Shift+ArrowRight');
  await expect(article).toContainText('That is all.');
  await page.reload();
  await expect(article).toContainText('That is all.');
  expect(strays).toEqual([]);
  await page.close();

  // Nearly the whole course is built for this.
  lab.page.setDefaultTimeout(90_000);
  await button(lab.page, '‹ Lessons').click();
  await fileMenu(lab.page, 'Export…');
  await lab.page.getByRole('dialog').getByRole('checkbox').first().uncheck();
  await lab.receiving(scratch('some.html'), () =>
    button(lab.page, /^Hand out \d+ lessons/).click(),
  );
  const some = readFileSync(scratch('some.html'), 'utf8');
  expect([some.includes('Arrivals cannot wait'), some.includes('A price on every vertex')]).toEqual(
    [false, true],
  );
});

test('a replay page starts at the start, and says why each phase works', async ({
  scratch,
  chromium,
}) => {
  ocsLab('export', 'fixtures/sessions/format-1.ocslab', scratch('run.html'));
  const { page, strays } = await openOffline(await chromium(), scratch('run.html'));
  await expect(timeline(page)).toHaveValue('0');
  await goTo(page, 26);
  await page.keyboard.press('w');
  await expect(page.getByRole('region', { name: 'Why this works' })).toContainText('1.048');
  expect(strays).toEqual([]);
  await page.close();
});

test('a lesson prints with its figures, and its answers only when asked', async ({
  launch,
  scratch,
}) => {
  const lab = await launch('fixtures/sessions/format-1.ocslab');
  const { page } = lab;
  await lab.choosing(scratch('one.md', LESSON), () => fileMenu(page, 'Open…'));
  await expect(page.getByRole('article', { name: 'Lesson' })).toBeVisible();
  await fileMenu(page, 'Print a handout…');
  const sheet = page.getByRole('region', { name: 'The handout' });
  await expect(sheet.getByRole('group', { name: 'Question 1' })).toContainText(
    'Who gets some of v5?',
  );
  await expect(sheet.getByRole('group', { name: 'Lanes and graph' })).toHaveCount(2);
  await expect(button(page, 'Print…')).toBeEnabled();
  await expect(sheet).not.toContainText(/The level settles|goes without/);
  await page.getByLabel(/Add the answers/).check();
  await expect(sheet).toContainText(/The level settles at 1.048[^]*goes without/);
  await expect(sheet.getByRole('img', { name: 'right' })).toHaveCount(3);
  await button(page, '‹ Back').click();
  await expect(page.getByRole('article', { name: 'Lesson' })).toBeVisible();
});

test('on paper the handout has the weights and OPT, and no picture runs into its text', async ({
  launch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await fileMenu(page, 'Print a handout…');
  await expect(button(page, 'Print…')).toBeEnabled();
  // The width of A4 inside its margins.
  await lab.resize(680, 900);
  await page.emulateMedia({ media: 'print' });
  const weights = page.getByRole('table', { name: /The weights/ });
  await expect(weights.locator('.optimal')).toHaveText(['6', '7', '6', '8']);
  const closing = page.getByRole('region', { name: 'The closing inequality' });
  await expect(closing).toContainText(/= 27[^]*21.62[^]*18.5[^]*14.49/);
  const key = await closing.getByRole('list', { name: 'Key' }).boundingBox();
  const words = await closing.getByText('The heaviest matching').boundingBox();
  expect(key.y + key.height).toBeLessThanOrEqual(words.y);
});

test('Print waits for every figure, and a page of homework prints no answer unearned', async ({
  scratch,
  chromium,
}) => {
  const slack = `${LESSON}\n## Slack\n@at end\n@figure slack\nAll covered.`;
  ocsLab('export', scratch('one.md', slack), scratch('one.html'));
  const { page } = await openOffline(await chromium(), scratch('one.html'));
  await page.clock.install();
  await page.evaluate(() => {
    const { request } = globalThis.ocsLab;
    const held = new Promise((resolve) => (globalThis.release = resolve));
    globalThis.ocsLab.request = async (name, payload) => {
      if (name === 'ledgerDetail') await held;
      return request(name, payload);
    };
  });
  await page.keyboard.press('ControlOrMeta+p');
  await page.getByLabel(/Add the answers/).check();
  await page.clock.runFor(1000);
  await expect(button(page, 'Print…')).toBeDisabled();
  await page.evaluate(() => globalThis.release());
  await expect(button(page, 'Print…')).toBeEnabled();
  const text = await page.getByRole('region', { name: 'The handout' }).innerText();
  expect(text).toContain('These duals meet that claim');
  expect(text).not.toContain('The level settles');
  await page.close();
});

test('a figure saves as a PDF with its fonts, and only a label that they lack is a picture', async ({
  launch,
  scratch,
}) => {
  for (const [label, hasPicture] of [
    ['Жук', false],
    ['東京', true],
  ] as const) {
    const lab = await launch(
      scratch('names.csv', `source,target,weight\n${label},x,4\nb,x,3\nb,y,2\n`),
    );
    await goTo(lab.page, 2);
    await lab.page.getByRole('group', { name: 'Lanes and graph' }).hover();
    await lab.receiving(scratch(`${label}.pdf`), () => button(lab.page, /^Lanes.*PDF/).click());
    const pdf = readFileSync(scratch(`${label}.pdf`), 'latin1');
    expect(pdf).toMatch(/^%PDF[^]*\/FontName \/KaTeXMath/);
    expect(pdf.includes('/Subtype /Image')).toBe(hasPicture);
  }
});
