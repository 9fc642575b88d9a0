import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { answersInText } from '../shared/lessons/answer-file.ts';
import { button, test as base, expect, goTo, timeline, typeInto } from './support/fixtures.ts';

const LESSON = `# Pouring

## Who gets a share?
@instance tour
@hide ledger
@at v5 arrive
Look at the offers.

@predict shares: Who gets some of {{arrival}}?
@at v5 water-fill
So d goes without.

@pour 0
@predict number {{beta}}: What is the level?
@pour
It settles at {{beta}}.

## The same step
@at v5 account
Plain words.

## In words
@at v7 arrive
@predict text: Why does the level stop?
`;

const ocsLab = (home, ...words) =>
  spawnSync(process.execPath, ['bin/ocs-lab.js', ...words], {
    encoding: 'utf8',
    env: { ...process.env, OCS_LAB_HOME: home },
  });

/** `handOut` gives a way to open tabs on the page, all in one browser profile. */
const test = base.extend({
  handOut: async ({ chromium, scratch }, use) => {
    const context = await (await chromium()).newContext({ viewport: { width: 1280, height: 800 } });
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    await use((source = LESSON) => {
      const made = ocsLab(
        scratch('home'),
        'export',
        scratch('one.md', source),
        scratch('one.html'),
      );
      expect(made.status, made.stderr).toBe(0);
      return async (path = scratch('one.html')) => {
        const page = await context.newPage();
        await page.goto(pathToFileURL(path).href);
        return page;
      };
    });
    await context.close();
    expect(faults).toEqual([]);
  },
});

const question = (page, number) =>
  page.getByRole('group', { name: 'Prediction' }).filter({ hasText: `Question ${number}.` });
const turnTo = (page, index) => page.getByLabel('Page', { exact: true }).selectOption({ index });
const field = (page) => page.getByRole('textbox', { name: 'Your answer', exact: true });

async function answerShares(page, labels = ['a', 'b', 'c']) {
  for (const label of labels) await button(question(page, 1), label).click();
  await button(question(page, 1), 'Check').click();
}

async function sign(page, name, id, action) {
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await page.getByRole('textbox', { name: 'Your student id' }).fill(id);
  if (action) await button(page, action).click();
}

async function saved(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save answers').click(),
  ]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

test('moving about spends no mark and shows no answer', async ({ handOut }) => {
  const page = await handOut()();
  const showsNoAnswer = () =>
    expect(page.getByRole('main')).not.toContainText(/1\.048|goes without|41%/);

  await button(page, 'Water-fill').click();
  await expect(page.getByRole('status')).toContainText('That would give away question 1');
  await timeline(page).fill('48');
  await expect(timeline(page)).toHaveValue('25');
  await button(page, 'Layers').click();
  await expect(page.getByRole('checkbox', { name: 'Ledger' })).toBeDisabled();
  await page.keyboard.press('Escape');

  await page.keyboard.press('PageDown');
  await expect(question(page, 2)).toBeVisible();
  await showsNoAnswer();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('log')).toContainText(/wait until question 1[^]*Plain words/);
  await expect(timeline(page)).toHaveValue('25');
  await page.keyboard.press('End');
  await expect(question(page, 3)).toBeVisible();
  await button(page, 'Skip for now').click();
  await expect(button(page, 'Save answers')).toBeVisible();
  await button(page, 'To the question').click();
  await expect(button(page, 'Save answers')).toBeHidden();
  await goTo(page, 31);
  await button(page.getByRole('group', { name: 'Playback' }), /^Previous|^Back/).click();
  await expect(timeline(page)).toHaveValue('25');
  await showsNoAnswer();

  await button(page, 'Score 0/2').click();
  await button(page, /3 questions are still/).click();
  await answerShares(page);
  await expect(question(page, 1)).toContainText('You were right.');
  await expect(page.getByRole('slider', { name: 'Pour' })).toBeDisabled();
  await expect(page.getByRole('main')).not.toContainText(/1\.048|41%/);
  await expect(question(page, 2)).toContainText('to within 1%');

  await button(page, 'Show me').click();
  await expect(question(page, 2)).toContainText('earns no mark');
  await button(page, 'Keep trying').click();
  await typeInto(field(page), '1,05');
  await expect(button(page, 'Score 2/2')).toBeVisible();

  // An answered question is not asked again.
  await turnTo(page, 2);
  await turnTo(page, 0);
  await expect(question(page, 1)).toContainText('You were right.');
  await button(page, 'Continue').click();
  await expect(question(page, 2)).toContainText('You said 1.05');
});

test('work comes back after a reload, tabs agree, and the next student starts afresh', async ({
  handOut,
}) => {
  const openTab = handOut();
  const [first, second] = [await openTab(), await openTab()];
  await expect(first.getByRole('region', { name: 'Whose work' })).toHaveCount(0);
  await answerShares(first);
  await expect(question(second, 1)).toContainText('You were right.');
  await turnTo(first, 2);
  await field(first).pressSequentially('Half a thou');
  await first.reload();
  await expect(field(first)).toHaveValue('Half a thou');

  await button(second, 'Score 1/2').click();
  await sign(second, 'Ada', '007');
  const ada = await saved(second);
  expect(ada).toMatchObject({ student: 'Ada', id: '007', unfinished: ['q3'] });
  expect(ada.answers).toEqual({
    q1: { kind: 'choice', chosen: [0, 1, 2] },
    q3: { kind: 'text', text: 'Half a thou' },
  });

  const later = await openTab();
  await expect(button(later, 'Continue as Ada (007)')).toBeVisible();
  await expect(later.getByRole('main')).not.toContainText(/You were right|Half a/);
  await button(later, 'Someone else').click();
  await sign(later, 'Bo', '8', 'Start');
  await button(later, 'Show me').click();
  await button(later, 'Give up and show me').click();
  await expect(later.getByRole('log')).toContainText('So d goes without.');
  await button(later, 'Score 0/2').click();
  expect((await saved(later)).answers).toEqual({ q1: { kind: 'shown' } });

  handOut(LESSON.replace('Who gets some', 'Who gets a part'));
  await first.reload();
  await expect(button(first, 'Score 1/2')).toBeVisible();
  await turnTo(first, 2);
  await expect(field(first)).toHaveValue('Half a thou');
});

test('presenting reveals at one click and stores nothing, until a student has begun', async ({
  handOut,
}) => {
  const page = await handOut()();
  const stored = () => page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  await expect(question(page, 1)).toBeVisible();
  const before = await stored();
  await page.keyboard.press('p');
  await button(page, 'Reveal').click();
  await expect(page.getByRole('log')).toContainText('So d goes without.');
  await typeInto(field(page), '7');
  await expect(question(page, 2)).toContainText('Not this time');
  expect(await stored()).toBe(before);

  await page.keyboard.press('p');
  await expect(page.getByRole('log')).not.toContainText('goes without');
  await answerShares(page);
  await expect(button(page, 'Score 1/2')).toBeVisible();
  await page.keyboard.press('p');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: 'The same step' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('1.048');
});

test('a student who has begun gets no answers by presenting in a new tab', async ({ handOut }) => {
  const openTab = handOut();
  const first = await openTab();
  await answerShares(first);
  await expect(button(first, 'Score 1/2')).toBeVisible();
  const second = await openTab();
  await expect(button(second, 'Someone else')).toBeVisible();
  await second.keyboard.press('p');
  await expect(button(second, /^Score/)).toBeHidden();
  await second.keyboard.press('PageDown');
  await expect(question(second, 2)).toBeVisible();
  await expect(second.getByRole('main')).not.toContainText(/goes without|1\.048/);
});

test('the second half of a double click settles nothing', async ({ handOut }) => {
  const page = await handOut()();
  // Its first half can bring either button under the pointer.
  await button(page, 'Show me').click();
  for (const name of ['Give up and show me', 'Check'])
    await button(page, name).dispatchEvent('click', { detail: 2 });
  await answerShares(page);
  await expect(question(page, 1)).toContainText('You were right.');
});

test('in a frame without forms, downloads or storage, a student is told, answers, and copies', async ({
  handOut,
  scratch,
}) => {
  const frame =
    '<iframe sandbox="allow-scripts" src="one.html" width="1200" height="760"></iframe>';
  const page = (await handOut()(scratch('site.html', frame))).frameLocator('iframe');
  await expect(page.getByRole('status')).toContainText('not keeping your work');
  await answerShares(page);
  await field(page).fill('1,048');
  await expect(question(page, 2)).toContainText('Type 1.048 or 1048');
  await typeInto(field(page), '1.048');
  await button(page, 'Score 2/2').click();
  await sign(page, 'Ada', '', 'Copy as text');
  const text = await page.getByRole('textbox', { name: 'Your answers as text' }).inputValue();
  expect(JSON.parse(answersInText(text)[0]).answers.q2).toEqual({ kind: 'number', value: 1.048 });
});

test('a student’s id picks their numbers, and they are marked on those', async ({
  handOut,
  scratch,
}) => {
  const page = await handOut(
    '# Own numbers\n@vary\n## One\n@instance tour\n@at v5 arrive\n@focus a\n@predict number {{weight}} within 0: The weight is {{weight}}. Type it.\n',
  )();
  await expect(button(page, 'Check')).toHaveCount(0);
  const weights = new Set();
  for (const id of ['1', '2', '3', '4']) {
    if (id !== '1') await button(page, 'Someone else').click();
    await sign(page, 'Ada', id, id === '1' ? 'Show my numbers' : 'Start');
    await expect(field(page)).toHaveValue('');
    const [, weight] = /weight is ([\d.]+)\./.exec(await question(page, 1).innerText());
    weights.add(weight);
    await typeInto(field(page), weight);
    await expect(question(page, 1)).toContainText('You were right.');
    scratch(`${id}.json`, JSON.stringify(await saved(page)));
  }
  expect(weights.size).toBeGreaterThan(1);
  const files = ['1', '2', '3', '4'].map((id) => scratch(`${id}.json`));
  const { students } = JSON.parse(
    ocsLab(scratch('home'), 'mark', scratch('one.md'), ...files, '--json').stdout,
  );
  expect(students.map(({ id, score }) => `${id}: ${score}`)).toEqual([
    '1: 1',
    '2: 1',
    '3: 1',
    '4: 1',
  ]);
});

test('in the lab, answers and half-typed text outlast a restart and a rewording', async ({
  launch,
  scratch,
}) => {
  const open = async (source) =>
    (await launch(scratch('one.md', source), { staysWhereItOpens: true })).page;
  const first = await open(LESSON);
  await answerShares(first);
  await expect(button(first, 'Experiment with this')).toHaveCount(0);
  await field(first).fill('1.0');
  await turnTo(first, 0);
  await expect(question(first, 2)).toHaveCount(0);

  const again = await open(LESSON.replace('Who gets some', 'Who gets a part'));
  await expect(question(again, 1)).toContainText(/a part[^]*You were right/);
  await expect(field(again)).toHaveValue('1.0');
});
