import { mkdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  bytesOf,
  choice,
  essay,
  lessonOf,
  POURING,
  RIGHT,
  saved,
  zipOf,
} from '../src-main/lab/testing/homework.ts';
import { button, expect, fileMenu, test, typeInto } from './support/fixtures.ts';

const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) });

async function drop(page, path) {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
}

async function openPouring(launch, scratch) {
  const lab = await launch(scratch('pouring.md', POURING), { staysWhereItOpens: true });
  await expect(button(lab.page, 'Check')).toBeVisible();
  return lab;
}

async function doHomework(browser, lessonPage, { name, id, shares, level, why }) {
  const context = await browser.newContext({ offline: true, reducedMotion: 'reduce' });
  const page = await context.newPage();
  await page.goto(pathToFileURL(lessonPage).href);
  const article = page.getByRole('article');
  const field = article.getByRole('textbox', { name: 'Your answer', exact: true });
  for (const label of shares) await button(article, label).click();
  await button(article, 'Check').click();
  await typeInto(field, level);
  await expect(article).toContainText('Why is d left out?');
  await field.last().fill(why);
  await button(article, 'Answer').click();
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await page.getByRole('textbox', { name: 'Your student id' }).fill(id);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save answers').click(),
  ]);
  const file = readFileSync(await download.path());
  await context.close();
  return file;
}

test('a lesson is handed out and answered, and the course site’s zip is dropped and marked', async ({
  launch,
  scratch,
  chromium,
}) => {
  const first = await openPouring(launch, scratch);
  await button(first.page, 'Edit').click();
  await button(first.page, 'Hand out…').click();
  await first.receiving(scratch('page.html'), () =>
    button(first.page.getByRole('dialog'), /^Hand out|^Save/).click(),
  );

  const answer = async (student) => doHomework(await chromium(), scratch('page.html'), student);
  const ada = { name: 'Ada', id: '007', shares: 'abc', level: '1,05', why: 'It is too low.' };
  const bo = { name: '<b>Bo</b>', id: '8', shares: 'ab', level: '2', why: '=1+1' };
  const zip = zipOf({
    'Ada_1_assignsubmission_file/a.json': await answer(ada),
    'Bo_2_assignsubmission_file/a.json': await answer(bo),
    'Cy_3_assignsubmission_file/page.html': readFileSync(scratch('page.html')),
  });

  const lab = await launch('examples/tour.json');
  const { page } = lab;
  await drop(page, scratch('class.zip', zip));
  await expect(row(page, 'Ada')).toContainText('2 of 2');
  await expect(row(page, '<b>Bo</b>')).toContainText('0 of 2');
  await expect(page.getByRole('region', { name: 'Not marked' })).toContainText(
    /No marks for Cy[^]*page.html: It is the lesson page itself/,
  );
  await button(page, 'By question').click();
  await expect(page.getByRole('region', { name: 'Q1' })).toContainText('wrong answer is a, b');
  await expect(page.getByRole('region', { name: 'Q3' })).toContainText('It is too low.');
  await lab.receiving(scratch('marks.csv'), () => button(page, 'Marks as CSV').click());
  const csv = readFileSync(scratch('marks.csv'), 'utf8');
  expect(csv).toContain("<b>Bo</b>,0,2,0,0,0,'=1+1");
  expect(csv).toContain('a.json,"=""007"""');
});

test('a zip is opened, and the chosen file and an essay’s score outlast a restart', async ({
  launch,
  scratch,
}) => {
  const zip = scratch(
    'class.zip',
    zipOf({
      'early.json': saved('Ada', '007', { ...RIGHT, q3: essay('It is too low.') }),
      'later.json': saved('Ada', '007', { ...RIGHT, q1: choice(0) }, { hour: 10 }),
      'bo.json': saved('Bo', '8', RIGHT),
    }),
  );
  const lab = await openPouring(launch, scratch);
  const { page } = lab;
  await lab.choosing(zip, () => fileMenu(page, 'Open…'));
  await expect(row(page, 'Ada')).toContainText('1 of 2');
  await page.getByLabel('Only the 1 flagged').check();
  await expect(row(page, 'Bo')).toHaveCount(0);
  await button(page, 'Ada').click();
  await page.getByRole('radio', { name: /early/ }).check();
  await expect(row(page, 'Ada')).toContainText('2 of 2');
  await expect(page.getByRole('img', { name: 'Flagged' })).toHaveCount(0);

  await button(page, 'By question').click();
  const mark = page.getByLabel('Mark for Ada, Q3');
  await typeInto(mark, '3,5');
  await expect(page.getByText('Q3 is out of 1.')).toBeVisible();
  await expect(mark).toHaveValue('');
  await typeInto(page.getByLabel('Q3 is out of'), '5');
  await expect(page.getByRole('region', { name: 'Q3' })).toContainText('of 5');
  await typeInto(mark, '3,5');
  await button(page, 'By student').click();
  await expect(row(page, 'Ada')).toContainText('5.5 of 7');

  const again = await launch(zip, { staysWhereItOpens: true });
  await expect(row(again.page, 'Ada')).toContainText('5.5 of 7');
});

test('a dropped folder can hold answers to several lessons', async ({ launch, scratch }) => {
  const lesson = lessonOf(readFileSync('lessons/released/5-accounting.md', 'utf8'));
  mkdirSync(scratch('answers/late'), { recursive: true });
  scratch('answers/ada.json', bytesOf(saved('Ada', '1', RIGHT)));
  scratch('answers/late/zoe.json', readFileSync('fixtures/answers/format-1.answers.json'));
  scratch('answers/cy.json', bytesOf(saved('Cy', '3', {}, { lesson })));
  const { page } = await openPouring(launch, scratch);
  await drop(page, scratch('answers'));
  await expect(page.getByRole('rowheader')).toHaveText(['Ada', 'Zoë Example']);
  await page.getByLabel('Lesson to mark').selectOption({ label: lesson.title });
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
