import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileLesson } from '../src-main/lab/lessons/compile.ts';
import { readScript } from '../src-main/lab/lessons/script.ts';
import { exportPage } from './support/export.ts';
import {
  button,
  expect,
  fileMenu,
  goTo,
  openView,
  press,
  screen,
  test as base,
  timeline,
} from './support/fixtures.ts';
import { openOffline } from './support/offline.ts';

const LESSONS = readdirSync('lessons')
  .filter((name) => /^\d/.test(name))
  .sort((left, right) => parseInt(left) - parseInt(right));

const test = base.extend({
  coursePage: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'ocs-lab-e2e-'));
      await use(exportPage('lessons', join(folder, 'course.html')));
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
    { scope: 'worker' },
  ],

  /** The list of lessons: in the lab on the desktop, and in a browser as the page that is handed out. */
  course: async ({ launch, chromium, coursePage }, use, { project }) => {
    if (project.name !== 'browser') {
      const { page } = await launch();
      await openView(page, 'Lessons');
      return use(page);
    }
    const { page, strays } = await openOffline(await chromium(), coursePage);
    await use(page);
    await page.close();
    expect(strays).toEqual([]);
  },
});

test('the whole course is one page under 5 MB', ({ coursePage }) => {
  expect(statSync(coursePage).size).toBeLessThan(5_000_000);
});

/** What a sighted reader sees: KaTeX keeps each formula's source in hidden MathML. */
const visibleText = (locator) =>
  locator.evaluate((element) => {
    const copy = element.cloneNode(true);
    for (const hidden of copy.querySelectorAll('.katex-mathml')) hidden.remove();
    return copy.textContent;
  });

/** The terms in the latest beat's words that have no mark in the picture. */
const unmarkedTerms = (page) =>
  page.evaluate(() => {
    const keysIn = (selector) =>
      [...document.querySelectorAll(selector)]
        .filter((element) => element.getClientRects().length > 0)
        .map((element) => element.getAttribute('data-term').split(' '));
    const marks = keysIn('.spotlight [data-term]');
    return keysIn('.beat:last-child [data-term]').filter(
      ([name, vertex]) =>
        !marks.some((mark) => mark[0] === name && (!vertex || !mark[1] || mark[1] === vertex)),
    );
  });

for (const [index, name] of LESSONS.entries()) {
  test(`every page of ${name} is typeset, lit and answered`, async ({ course: page }) => {
    await button(page, new RegExp(`^${index + 1}\\. `)).click();
    const article = page.getByRole('article');

    const pages = compileLesson(readScript(readFileSync(`lessons/${name}`, 'utf8')));
    for (const { title, beats } of pages) {
      await expect(article.getByRole('heading')).toHaveText(title);
      for (const [count, { highlights, prediction }] of beats.entries()) {
        await expect(article.locator('.beat')).toHaveCount(count + 1);
        await expect(
          page.locator('main :is(svg.figure, [data-part=figure] input)').first(),
        ).toBeVisible();
        for (const part of highlights)
          await expect(page.locator(`[data-ring=${part}]`)).toBeVisible();
        await expect(page.getByRole('main').locator('.katex-error, progress')).toHaveCount(0);
        expect(await visibleText(page.getByRole('main'))).not.toMatch(/[\\$]|\{\{|NaN|undefined/);
        await expect.poll(() => unmarkedTerms(page), `${title}, beat ${count + 1}`).toEqual([]);
        if (!prediction) {
          if (beats[count] !== pages.at(-1).beats.at(-1)) await page.keyboard.press('PageDown');
          continue;
        }
        if (prediction.kind === 'text') {
          await article.getByRole('textbox').fill('Because.');
          await button(article, 'Answer').click();
          continue;
        }
        for (const { label, isRight } of prediction.options)
          if (isRight) await button(article, label).click();
        if (prediction.target)
          await article.getByRole('textbox').fill(String(prediction.target.value));
        await button(article, 'Check').click();
        await expect(article).toContainText('You were right.');
      }
    }
    await button(page, '‹ Lessons').click();
    await expect(button(page, new RegExp(`^${index + 1}\\. `))).toContainText('Finished');
  });
}

test('a reader can guess wrong, leave to experiment, come back, and go on after a restart', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 30);
  await button(page, 'Why this works').click();
  await expect(page.getByRole('region', { name: 'Why this works' })).toContainText(
    'falls by 0.3658',
  );
  await page.getByRole('slider', { name: 'Weight level' }).fill('8');
  await expect(page.getByRole('region', { name: 'Why this works' })).toContainText(
    'is above its weight 7',
  );
  await button(page, /The whole lesson/).click();
  const title = 'Spreading the price over the levels';
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 1 });
  await button(page, 's × Γ').click();
  await button(page, 'Check').click();
  await expect(page.getByRole('article')).toContainText('Not this time');

  await button(page, 'Experiment with this').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`From “${title}”`);
  await button(page, /Back to the lesson/).click();
  await expect(page.getByRole('article')).toContainText('Not this time');

  const { page: again } = await launch();
  await fileMenu(again, 'Past sessions…');
  await button(again, 'Open First tour').click();
  await expect(timeline(again)).toHaveValue('30');
  await openView(again, 'Lessons');
  await expect(again.getByRole('heading', { name: title })).toBeVisible();
  await button(again, '‹ Lessons').click();
  await expect(button(again, /^5\. /)).toContainText('Go on from page');
});

test('a lecturer’s own lesson opens, and a mistake gets its line', async ({ launch, scratch }) => {
  const lab = await launch();
  const { page } = lab;
  await lab.choosing(scratch('bad.md', '# Mine\n## One\n\n@at v99 match\n'), () =>
    fileMenu(page, 'Open…'),
  );
  await expect(page.getByRole('alert')).toContainText(
    'bad.md: Line 4: there is no arrival called “v99”',
  );
  await lab.choosing(
    scratch('good.md', '# Mine\n## One\n@at v1 water-fill\n<img src=x> is {{beta}}'),
    () => fileMenu(page, 'Open…'),
  );
  await expect(page.getByRole('article')).toContainText('<img src=x> is 1.271');
});

test('presenting has large type and a figure that fills the screen, which saves as SVG and PNG', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(1280, 720);
  await goTo(page, 25);
  await page.keyboard.press('p');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  expect(
    await page
      .locator('[data-part=narration]')
      .evaluate((text) => parseFloat(getComputedStyle(text).fontSize)),
  ).toBeGreaterThanOrEqual(20);
  await page.keyboard.press('f');
  await press(page, 'PageDown', 26);
  const figure = page.getByRole('group', { name: /^Water-fill/ });
  expect((await figure.boundingBox()).width).toBeGreaterThan(1100);

  await page.keyboard.press('p');
  await figure.hover();
  await lab.receiving(scratch('figure.svg'), () => button(page, /^Water-fill.*SVG/).click());
  await lab.receiving(scratch('figure.png'), () => button(page, /^Water-fill.*PNG/).click());
  const svg = readFileSync(scratch('figure.svg'), 'utf8');
  expect(svg).toMatch(/@font-face[^]*>\s*2\.876\s*</);
  expect(svg).not.toMatch(/var\(--|class=|foreignObject/);
  expect(readFileSync(scratch('figure.png')).readUInt32BE(16)).toBe(2400);
});

test('the handout has a block to an arrival, and the worksheet blanks its answers', async ({
  launch,
}) => {
  const { page } = await launch('fixtures/sessions/format-1.ocslab');
  await fileMenu(page, 'Print a handout…');
  const sheet = page.getByRole('region', { name: 'The handout' });
  await expect(sheet.getByRole('heading', { level: 3 })).toHaveCount(8);
  await expect(sheet.getByRole('group', { name: 'Lanes and graph' })).toHaveCount(2);
  const closing = sheet.getByRole('region', { name: 'The closing inequality' });
  await expect(closing).toContainText(/weighs[^]*=\s*\d/);
  const block = sheet.locator('section', { hasText: '5. v5' });
  await expect(block).toContainText(/0\.411[^]*1\.048[^]*Who gets a share\?/);
  await page.getByLabel(/Blank the answers/).check();
  // The level cannot be worked out by hand, so it stays.
  await expect(block).toContainText('1.048');
  await expect(block).toContainText(/winner:\s*gain/);
  await expect(closing).not.toContainText(/\d/);
});

test('an exported page steps from a file: URL with the network off', async ({
  launch,
  scratch,
  chromium,
}) => {
  const lab = await launch(
    scratch('odd.csv', 'source,target,weight\n</script><b>,x,4\nb,x,3\nb,<!--,2\n'),
  );
  await goTo(lab.page, 6);
  const inLab = await lab.page.getByRole('region', { name: 'Ledger' }).innerText();
  // An exported page goes without the PDF writer.
  const ledger = inLab.replace('\nPDF', '');
  await lab.receiving(scratch('replay.html'), () => fileMenu(lab.page, 'Export as a web page…'));

  const { page, strays } = await openOffline(await chromium(), scratch('replay.html'));
  await expect(timeline(page)).toHaveValue('0');
  await goTo(page, 6);
  await expect(page.getByRole('region', { name: 'Ledger' })).toHaveText(ledger, {
    useInnerText: true,
  });
  const first = await screen(page);
  expect(first.text).toContain('</script><b>');
  await press(page, 'End', 12);
  await expect(page.getByRole('group', { name: 'Summary of the run' })).toContainText(
    'Greedy gets',
  );
  await press(page, 'Shift+ArrowLeft', 6);
  expect(await screen(page)).toEqual(first);
  await expect(button(page, /^(Undo|Adversary|File)/)).toHaveCount(0);
  expect(strays).toEqual([]);
  await page.close();
});
