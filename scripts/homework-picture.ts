// The README's picture of homework. It goes once round the loop in the real app, with made-up answers.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright';
import { launchChromium } from '../e2e/support/chromium.ts';
import type { RunningLab } from '../e2e/support/hosts.ts';

const HEIGHT = 700;
const LAB = { width: 1100, height: HEIGHT };
const PHONE = { width: 390, height: HEIGHT };

const CLASS = [
  { shares: ['a', 'b'], why: 'Its edge is the lightest.' },
  { shares: ['a', 'b', 'c'], why: 'Its offer starts below the water level.' },
  { shares: ['a', 'b'], why: 'The unit runs out first.' },
  { shares: ['a', 'b', 'c'], why: 'Its α already covers most of the edge.' },
];

const click = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

async function shoot(page: Page, clip?: { y: number; height: number }): Promise<string> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(700);
  const png = await page.screenshot({ clip: clip && { x: 0, width: LAB.width, ...clip } });
  return `data:image/png;base64,${png.toString('base64')}`;
}

async function addQuestion(page: Page, label: string, words?: string): Promise<void> {
  await click(page, 'Add a question…');
  const form = page.getByRole('dialog', { name: 'Add a question' });
  await form.getByLabel('Kind of question').selectOption({ label });
  if (words) await form.getByRole('textbox', { name: 'Question' }).fill(words);
  await click(page, 'Add');
  await form.waitFor({ state: 'hidden' });
}

async function write(lab: RunningLab, handout: string): Promise<string> {
  const { page } = lab;
  await page.getByRole('slider', { name: 'Timeline' }).fill('25');
  await page.getByRole('heading', { name: /v5/ }).first().waitFor();
  await click(page, 'More');
  await page.getByRole('menuitem', { name: 'Add a page here' }).click();
  await page.getByLabel('The lesson’s title').fill('Week 3');
  await page.keyboard.press('Enter');
  const box = page.getByLabel('This page’s text');
  await box.focus();
  await page.keyboard.insertText('Vertex a offers {{opening a}}, and d only {{opening d}}.');
  await addQuestion(page, 'Who gets a share');
  const picture = await shoot(page);
  await addQuestion(page, 'Free text', 'Why does d get nothing?');
  await click(page, 'Hand out…');
  await lab.receiving(handout, () => click(page, 'Hand out 1 lesson…'));
  await click(page, 'Done');
  return picture;
}

async function answer(browser: Browser, handout: string, folder: string): Promise<string> {
  let picture = '';
  for (const [index, { shares, why }] of CLASS.entries()) {
    const page = await browser.newPage({ viewport: PHONE, reducedMotion: 'reduce' });
    await page.goto(pathToFileURL(handout).href);
    for (const label of shares) await click(page, label);
    picture ||= await shoot(page);
    await click(page, 'Check');
    await page.getByRole('textbox', { name: 'Your answer' }).fill(why);
    await click(page, 'Answer');
    await page.getByLabel('Your name').fill(`Student ${index + 1}`);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      click(page, 'Save answers'),
    ]);
    await download.saveAs(join(folder, `${index}.json`));
    await page.close();
  }
  return picture;
}

async function mark({ page }: RunningLab, folder: string): Promise<string> {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await page.getByRole('rowheader').first().waitFor();
  return shoot(page, { y: 46, height: 225 });
}

export async function homeworkPicture(
  lab: RunningLab,
  scratch: string,
  path: string,
): Promise<void> {
  const [handout, answers] = [join(scratch, 'week3.html'), join(scratch, 'answers')];
  mkdirSync(answers);
  await lab.resize(LAB.width, LAB.height);
  const browser = await launchChromium();
  try {
    const panels = [
      ['1. Write, and 2. hand out', await write(lab, handout)],
      ['3. Answer', await answer(browser, handout, answers)],
      ['4. Mark', await mark(lab, answers)],
    ];
    // The exported page lends its font to the captions.
    const page = await browser.newPage({ viewport: { width: 1560, height: 1100 } });
    await page.goto(pathToFileURL(handout).href);
    await page.getByRole('article').waitFor();
    const figures = panels.map(
      ([caption, source], index) =>
        `<div style="grid-area: ${['1/1', '1/2/3', '2/1'][index]}">
           <h2 style="font-size: 24px; margin-bottom: 6px">${caption}</h2>
           <img src="${source}" style="display: block; border: 1px solid #aab; border-radius: 8px">
         </div>`,
    );
    const sheet = `<div id="loop" style="display: inline-grid; gap: 16px 24px; padding: 16px">${figures.join('')}</div>`;
    await page.evaluate(`document.body.innerHTML = ${JSON.stringify(sheet)}`);
    await page.locator('#loop').screenshot({ path });
  } finally {
    await browser.close();
  }
}
