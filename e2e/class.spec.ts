import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, expect, fileMenu, goTo, openView, test, typeInto } from './support/fixtures.ts';

const box = (page) => page.getByRole('textbox', { name: 'This page’s text' });

async function addPage(page, tick, words, ...questions) {
  await goTo(page, tick);
  await button(page, 'Add a page here').click();
  await expect(box(page)).toBeFocused();
  await page.keyboard.type(words);
  for (const label of questions) await page.getByLabel('Add a question').selectOption({ label });
}

async function doHomework(browser, lessonPage, { name, shares, level, why }, target) {
  const context = await browser.newContext({
    offline: true,
    reducedMotion: 'reduce',
    viewport: { width: 390, height: 800 },
  });
  const page = await context.newPage();
  await page.goto(pathToFileURL(lessonPage).href);
  const article = page.getByRole('article');
  for (const label of shares) await button(article, label).click();
  await button(article, 'Check').click();
  await typeInto(article.getByRole('textbox', { name: 'Your answer' }), level);
  await expect(article).toContainText('It is 1.048');

  // A second try, after the page is opened again, changes nothing.
  await page.reload();
  for (const label of ['a', 'b', 'c']) await button(article, label).click();
  await button(article, 'Check').click();
  await button(article, 'Show me').click();
  await button(article, 'Next page').click();
  await article.getByRole('textbox', { name: 'Your answer' }).fill(why);
  await button(article, 'Answer').click();
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  const score = await page.getByRole('form', { name: 'Your answers' }).innerText();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save answers').click(),
  ]);
  await download.saveAs(target);
  await context.close();
  return score;
}

async function dropFolder(page, folder) {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
}

test('a lecturer writes a lesson and hands it out, two students answer it, and it is marked', async ({
  launch,
  scratch,
  chromium,
}) => {
  const first = await launch();
  await addPage(first.page, 30, 'The step pays its way.', 'Free text');
  await typeInto(first.page.getByRole('textbox', { name: 'The lesson’s title' }), 'Pouring');
  await button(first.page, 'Next moment').click();
  await addPage(first.page, 25, 'The offer of d is {{opening d}}.', 'Who gets a share', 'A number');
  await expect(first.page.getByRole('log')).toContainText('The offer of d is 0.2');
  await button(first.page, 'Move this page earlier').click();
  await expect(first.page.getByLabel('Page', { exact: true })).toHaveValue('0');
  await first.receiving(scratch('lesson.html'), () => button(first.page, 'Hand out…').click());

  mkdirSync(scratch('answers'));
  const browser = await chromium();
  const ada = { name: 'Ada', shares: ['a', 'b', 'c'], level: '1,05', why: 'Each level does.' };
  const bo = { name: '<b>Bo</b>', shares: ['a', 'b'], level: '2', why: '=1+1' };
  expect(
    await doHomework(browser, scratch('lesson.html'), ada, scratch('answers/ada.json')),
  ).toContain('2 of 2');
  expect(
    await doHomework(browser, scratch('lesson.html'), bo, scratch('answers/bo.json')),
  ).toContain('0 of 2');
  scratch('answers/cut.json', '{"ocsLabAnswers"');

  const lab = await launch('examples/tour.json');
  const { page } = lab;
  await dropFolder(page, scratch('answers'));
  await expect(page.getByRole('row', { name: /^Ada/ })).toContainText('2 of 2');
  await expect(page.getByRole('row', { name: /^<b>Bo<\/b>/ })).toContainText('0 of 2');
  await expect(page.getByRole('region', { name: 'Not marked' })).toContainText(
    'cut.json: It is damaged',
  );
  await button(page, 'By question').click();
  await expect(page.getByRole('region', { name: 'Q1' })).toContainText('wrong answer is a, b');
  await expect(page.getByRole('region', { name: 'Q3' })).toContainText('Each level does.');
  await lab.receiving(scratch('marks.csv'), () => button(page, 'Marks as CSV').click());
  expect(readFileSync(scratch('marks.csv'), 'utf8')).toContain("<b>Bo</b>,0,2,0,0,0,'=1+1");
});

test('a mistake is named by its line on the page, and the preview keeps its last sound text', async ({
  launch,
}) => {
  const { page } = await launch();
  await addPage(page, 2, 'The level is {{beta}}.');
  await expect(page.getByRole('log')).toContainText('The level is 1.271.');
  await page.keyboard.insertText('\n{{nonsense}}');
  await expect(page.getByRole('article').getByRole('status')).toContainText(
    /Line \d+ of this page: “nonsense” is not a live value/,
  );
  await expect(page.getByRole('log')).toContainText('The level is 1.271.');
});

test('a page stays a page while its heading is retyped', async ({ launch }) => {
  const { page } = await launch();
  await addPage(page, 1, 'First.');
  await button(page, 'Next moment').click();
  await addPage(page, 2, 'Second.');
  await box(page).fill('## \nSecond.');
  await expect(page.getByRole('article').getByRole('heading')).toHaveText('Untitled');
  await expect(box(page)).toHaveValue('## \nSecond.');
});

test('a launch with a lesson’s file opens on that lesson', async ({ launch, scratch }) => {
  const path = scratch('mine.md', '# Mine\n## One\nFirst words');
  const { page } = await launch(path, { staysWhereItOpens: true });
  await expect(page.getByRole('log')).toContainText('First words');
});

test('a lesson’s file reloads when it is edited elsewhere', async ({ launch, scratch }, {
  project,
}) => {
  const lab = await launch();
  const path = scratch('mine.md', '# Mine\n## One\nFirst words');
  const open = () => lab.choosing(path, () => fileMenu(lab.page, 'Open…'));
  await open();
  await expect(lab.page.getByRole('log')).toContainText('First words');
  writeFileSync(path, '# Mine\n## One\nSecond words');
  // A browser is given a copy, and never the file itself.
  if (project.name === 'browser') await open();
  await expect(lab.page.getByRole('log')).toContainText('Second words');

  const { page } = await launch('examples/tour.json');
  await openView(page, 'Lessons');
  await expect(button(page, /^Mine/)).toHaveCount(1);
});

test('a ready-made question is asked before its answer is drawn, and Save means the lesson', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await addPage(page, 26, 'Look.', 'A number');
  await expect(page.getByRole('group', { name: 'Prediction' })).toContainText('What price');
  await expect(page.getByRole('main')).not.toContainText('1.048');
  await lab.receiving(scratch('saved.md'), () => page.keyboard.press('ControlOrMeta+s'));
  expect(readFileSync(scratch('saved.md'), 'utf8')).toMatch(
    /Look\.\s+@at v5 arrive\n@predict number .*\n@at v5 water-fill\n/,
  );
});

test('the score leads to an open question, and a folder can hold answers to several lessons', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  mkdirSync(scratch('answers'));
  await openView(page, 'Lessons');
  for (const [number, student] of [
    [1, 'Ada'],
    [1, 'Bo'],
    [4, 'Cy'],
  ]) {
    await button(page, new RegExp(`^${number}\\. `)).click();
    await button(page, /^Score/).click();
    await button(page, /still to be answered/).click();
    await expect(button(page, 'Check')).toBeVisible();
    await page.getByRole('textbox', { name: 'Your name' }).fill(student);
    await lab.receiving(scratch(`answers/${student}.json`), () =>
      button(page, 'Save answers').click(),
    );
    await button(page, '‹ Lessons').click();
  }
  await dropFolder(page, scratch('answers'));
  await expect(page.getByRole('rowheader')).toHaveText(['Ada', 'Bo']);
  await page.getByLabel('Lesson to mark').selectOption({ label: 'Water-filling' });
  await expect(page.getByRole('rowheader')).toHaveText(['Cy']);
});

test('files can be dropped from the moment that they enter an element', async ({ launch }) => {
  const { page } = await launch();
  const isRefused = await page.getByRole('main').evaluate((main) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['{}'], 'answers.json'));
    return main.dispatchEvent(
      new DragEvent('dragenter', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  expect(isRefused).toBe(false);
});
