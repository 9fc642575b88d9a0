import { pathToFileURL } from 'node:url';
import { retiredLessons } from '../src-main/lab/lessons/built-in.ts';
import { exportPage } from './support/export.ts';
import { button, expect, test } from './support/fixtures.ts';

const LESSONS = {
  'one.md': `# The first lesson, whose title is far too long for one line of a narrow column
## Two figures
@claim gap
@at v2 water-fill
@highlight figure
The water rises. Drag **Pour** to see it.
@reveal
@figure slack
Every edge has its slack.
@predict choice: Is it so?
@option [x] Yes
@option [ ] No
@figure never-win
It is so.
## Alone
@hide graph y alpha sequence ledger
@at v2 water-fill
Only the figure.`,
  'two.md':
    '# Second\n## A tournament\n@claim tournament\n@at v2 tournament\n@highlight figure\nWho?',
  'trip.md': '# Trip\n@aside\n## The proof\n@claim gap\nQED.',
};

async function open(chromium, path, viewport = { width: 1440, height: 900 }) {
  const page = await (await chromium()).newPage({ viewport, reducedMotion: 'reduce' });
  await page.goto(pathToFileURL(path).href);
  return page;
}

async function openCourse({ chromium, scratch }, viewport = undefined) {
  const files = Object.entries(LESSONS).map(([name, text]) => scratch(name, text));
  const page = await open(chromium, exportPage(files, scratch('course.html')), viewport);
  await button(page, /^1\. /).click();
  return page;
}

const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const figureTitle = (page) => page.locator('[data-part=figure] > h3');

test('a side trip leads back, the main path leads on, and the map follows', async ({
  chromium,
  scratch,
}) => {
  const page = await openCourse({ chromium, scratch });
  await button(page, 'Continue').click();
  await button(page, 'Side trip: its proof').click();
  await expect(heading(page, 'The proof')).toBeVisible();
  await button(page, 'Back to the main path').last().click();
  await expect(page.locator('.beat')).toHaveCount(2);

  await button(page, /^On the map: A gap/).click();
  const gap = page.locator('[data-claim=gap]');
  await expect(gap).toHaveAttribute('aria-current', 'location');
  await expect(gap).toHaveAccessibleName(/0 of 2 pages read\. Taken on trust/);
  await page.keyboard.press('Escape');
  await page.getByLabel('Page', { exact: true }).selectOption({ index: 1 });
  await expect(heading(page, 'Alone')).toBeVisible();
  await expect(page.getByRole('region', { name: /Lanes and graph|Ledger/ })).toHaveCount(0);

  await button(page, 'Next lesson').click();
  await expect(heading(page, 'A tournament')).toBeVisible();
  await expect(page.getByRole('region', { name: /Lanes and graph|Ledger/ })).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(gap).toHaveAccessibleName(/1 of 2 pages read/);
  await expect(button(page, /^Side trip, read: the proof of “A gap/)).toBeVisible();
  for (let presses = 0; presses < 7; presses++) await page.keyboard.press('PageDown');
  await expect(gap).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Two figures')).toBeVisible();
  await page.close();
});

test('a paragraph brings its figure back, and an answer’s figure stays under a resting pointer', async ({
  chromium,
  scratch,
}) => {
  const page = await openCourse({ chromium, scratch });
  await button(page, 'Continue').click();
  await page.getByText('The water rises.').hover();
  await expect(figureTitle(page)).toHaveText(/^Water-fill/);
  await page.getByRole('slider', { name: /^Pour/ }).hover();
  await button(page, 'Show the figure of part 2').press('Enter');
  await expect(figureTitle(page)).toHaveText('The slack of each edge');

  await page.clock.install();
  await button(page, 'Yes').click();
  const { x, y } = await button(page, 'Check').boundingBox();
  await button(page, 'Check').click({ position: { x: 4, y: 4 } });
  await expect(page.locator('.beat')).toHaveCount(3);
  await page.mouse.move(x + 6, y + 4);
  await page.clock.runFor(1000);
  await expect(button(page, 'Show the figure of part 3')).toHaveAttribute('aria-current', 'true');
  await page.close();
});

test('on a phone the figure, its control, playback and the whole title are in sight', async ({
  chromium,
  scratch,
}) => {
  const page = await openCourse({ chromium, scratch }, { width: 390, height: 664 });
  for (const part of [
    page.getByRole('group', { name: /^Water-fill/ }),
    page.getByRole('slider', { name: /^Pour/ }),
    page.getByRole('group', { name: 'Playback' }),
    button(page, 'Continue'),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  const title = page.getByRole('article').getByText(/^The first lesson/);
  expect(await title.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  await page.close();
});

test('on paper a heading is bound to its figure, and nothing is to be dragged', async ({
  chromium,
  scratch,
}) => {
  const page = await openCourse({ chromium, scratch });
  await button(page, '‹ Lessons').click();
  await button(page, 'Print…').click();
  const opening = heading(page, '1. Two figures').locator('..');
  await expect(opening.locator('svg.figure')).toBeVisible();
  await expect(opening).toHaveCSS('break-inside', 'avoid');
  await expect(opening).toContainText('The water rises.');
  await expect(opening).not.toContainText('Drag');
  await page.close();
});

test('a page of today’s course takes up the progress that a released page left', async ({
  chromium,
  scratch,
}) => {
  const { id, page: index } = retiredLessons('lessons')[0].successors[1];
  const page = await open(chromium, exportPage(id, scratch('lesson.html')));
  await page.evaluate(() => {
    localStorage.clear();
    const progress = { page: 1, finished: [0] };
    localStorage.setItem(
      'ocs-lab 849eaabfb0721758 1-greedy',
      JSON.stringify({ progress, answers: {} }),
    );
  });
  await page.reload();
  await expect(page.getByLabel('Page', { exact: true })).toHaveValue(String(index));
  await page.close();
});
