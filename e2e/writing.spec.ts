import { readFileSync, writeFileSync } from 'node:fs';
import {
  button,
  expect,
  fileMenu,
  goTo,
  moreMenu,
  openView,
  test,
  typeInto,
} from './support/fixtures.ts';

const box = (page) => page.getByRole('textbox', { name: 'This page’s text' });
const form = (page) => page.getByRole('dialog', { name: 'Add a question' });
const question = (page) => page.getByRole('group', { name: 'Prediction' });

async function addPage(page, tick, words) {
  await goTo(page, tick);
  await moreMenu(page, 'Add a page here');
  await expect(box(page)).toBeFocused();
  await page.keyboard.type(words);
}

async function beginQuestion(page, label) {
  await button(page, 'Add a question…').click();
  await form(page).getByLabel('Kind of question').selectOption({ label });
}

test('a multiple choice is written in a form, and what is typed stays text', async ({ launch }) => {
  const { page } = await launch();
  await addPage(page, 25, 'They bid $3 and $5.');
  await expect(page.getByRole('log')).toContainText('They bid $3 and $5.');
  await beginQuestion(page, 'Multiple choice, with your own answer');
  await form(page).getByRole('textbox', { name: 'Question' }).fill('# 1: is $x$ {{this}} or ');
  await form(page).getByLabel('Insert a value').selectOption('weight a');
  await form(page).getByRole('textbox', { name: 'Option 1' }).fill('@at: $3');
  await form(page).getByRole('textbox', { name: 'Option 2' }).fill('{{beta}}');
  await button(form(page), /^Add$/).click();
  await expect(form(page).getByRole('status')).toHaveText('Tick each option that is right.');

  await page.keyboard.press('Escape');
  await button(page, 'Add a question…').click();
  await form(page).getByLabel('Option 2 is right').check();
  await button(form(page), /^Add$/).click();
  await expect(form(page)).toBeHidden();
  await expect(question(page)).toContainText('# 1: is $x$ {{this}} or 7');
  await expect(question(page)).toContainText('@at: $3');
  await expect(box(page)).toHaveValue(/@option \[x\] \{\{beta\}\}/);
  await button(page.getByRole('region', { name: 'Write the lesson' }), 'Undo').click();
  await expect(question(page)).toBeHidden();
});

test('a number is asked before its answer is drawn, and Save means the lesson', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await addPage(page, 26, 'Look.');
  await beginQuestion(page, 'A number');
  await button(form(page), /^Add$/).click();
  await expect(question(page)).toContainText('what is the price β?');
  await expect(page.locator('.pictures')).not.toContainText('1.048');
  await page.getByLabel('Each student their own numbers').check();
  await expect(page.getByText('30 sets of weights.')).toBeVisible();
  await lab.receiving(scratch('saved.md'), () => page.keyboard.press('ControlOrMeta+s'));
  expect(readFileSync(scratch('saved.md'), 'utf8')).toMatch(
    /^# My lesson\n@vary\n[^]*```instance[^]*Look\.\s+@at v5 arrive\n@predict number .*\n@at v5 water-fill\n/,
  );
});

test('the instance is folded away, and can be changed', async ({ launch }) => {
  const { page } = await launch();
  await addPage(page, 1, 'It weighs ');
  const insert = page.getByLabel('Insert', { exact: true });
  await insert.focus();
  await insert.selectOption('weight a');
  await expect(page.getByRole('log')).toContainText('It weighs 4');
  await insert.selectOption({ label: 'opening' });
  await expect(page.getByRole('log').locator('[data-term^=opening]')).toBeVisible();
  await insert.selectOption({ label: 'The slack of each edge' });
  await expect(page.getByRole('region', { name: 'Slack of each edge' })).toBeVisible();
  await expect(box(page)).not.toHaveValue(/offline/);
  await button(page.getByRole('article'), 'Instance').click();
  const instance = page.getByRole('textbox', { name: 'This page’s instance' });
  const json = await instance.inputValue();
  await instance.fill(json.replace('"a": 4', '"a": ?'));
  await expect(page.getByText(/^Line 3 of the instance: /)).toBeVisible();
  await instance.fill(json.replace('"a": 4', '"a": 9'));
  await expect(page.getByRole('log')).toContainText('It weighs 9');
});

test('a mistake is named by its line on the page, and the preview keeps its last valid text', async ({
  launch,
}) => {
  const { page } = await launch();
  await addPage(page, 2, 'The level is {{beta}}.');
  await expect(page.getByRole('log')).toContainText('The level is 1.271.');
  await page.keyboard.insertText('\n{{nonsense}}');
  await expect(
    page.getByText(/^Line 5 of this page: “nonsense” is not a live value/),
  ).toBeVisible();
  await expect(page.getByRole('log')).toContainText('The level is 1.271.');
});

test('a page can be moved, and stays a page while its heading is retyped', async ({ launch }) => {
  const { page } = await launch();
  await addPage(page, 1, 'First.');
  await typeInto(page.getByRole('textbox', { name: 'The lesson’s title' }), 'Pouring');
  await button(page, 'Next moment').click();
  await addPage(page, 2, 'Second.');
  await box(page).fill('## \nSecond.');
  await expect(page.getByRole('article').getByRole('heading')).toHaveText('Untitled');
  await expect(box(page)).toHaveValue('## \nSecond.');
  await button(page, 'Move this page earlier').click();
  await expect(page.getByLabel('Page', { exact: true })).toHaveValue('0');
  await expect(page.getByRole('log')).toContainText('Second.');
  await expect(page.getByRole('textbox', { name: 'The lesson’s title' })).toHaveValue('Pouring');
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

// Only a browser's requests can be made to fail.
test('typing that the lab could not take stays in the box, and is stored later @browser', async ({
  launch,
}) => {
  const { page } = await launch();
  await addPage(page, 1, 'Stored.');
  await expect(page.getByRole('log')).toContainText('Stored.');
  const refusal = { ok: false, message: 'Could not store it.' };
  await page.route('**/api/writeLesson*', (route) => route.fulfill({ json: refusal }));
  await page.keyboard.insertText(' Not yet.');
  await expect(page.getByText(refusal.message)).toBeVisible();
  // The next of these comes from the editor's poll.
  await page.waitForResponse('**/api/lessonDraft*');
  await button(page, 'Done').click();
  await expect(box(page)).toHaveValue(/Stored\. Not yet\./);
  await page.unrouteAll({ behavior: 'wait' });
  await expect(page.getByRole('log')).toContainText('Stored. Not yet.');
});
