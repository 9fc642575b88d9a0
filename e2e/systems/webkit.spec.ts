import { pathToFileURL } from 'node:url';
import { builtInSources } from '../../src-main/lab/lessons/built-in.ts';
import { readScript } from '../../src-main/lab/lessons/script.ts';
import { exportPage } from '../support/export.ts';
import { expect, test } from '../support/fixtures.ts';
import { inWebKit } from './webkit-driver.ts';

const WIDTH = 390;
const LESSON = `# Pouring
## The fifth arrival
@at v5 arrive
@predict number {{beta}} within 0.05: How high is the level?
`;

/** The browser's own window cannot be made as narrow as a phone, so the page is put in a frame. */
async function openOnPhone(webkit, scratch, source: string): Promise<void> {
  exportPage(source, scratch('page.html'));
  const frame = `<!doctype html><iframe src="page.html" width="${WIDTH}" height="600"></iframe>`;
  await webkit.goto(pathToFileURL(scratch('phone.html', frame)).href);
  await webkit.enterFrame();
}

function turnTo(index: number): void {
  const select = document.querySelector('select[aria-label=Page]');
  select.selectedIndex = index;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

async function widths(): Promise<number[]> {
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  const { scrollWidth, clientWidth } = document.documentElement;
  return [innerWidth, scrollWidth - clientWidth];
}

test('in WebKit, no page of any lesson is wider than a phone', async ({ scratch }) => {
  await inWebKit(scratch('webkit'), async (webkit) => {
    await openOnPhone(webkit, scratch, 'lessons');
    for (const source of builtInSources('lessons').values()) {
      const { title, pages } = readScript(source);
      await webkit.click(`//main//button[contains(., "${title}")]`);
      await webkit.waitFor('//select[@aria-label="Page"]');
      for (const [index, page] of pages.entries()) {
        await webkit.evaluate(turnTo, index);
        await webkit.waitFor(`//h2[contains(., "${page.title}")]`);
        expect(await webkit.evaluate(widths), `${title}: ${page.title}`).toEqual([WIDTH, 0]);
      }
      await webkit.click('//button[contains(., "‹ Lessons")]');
    }
  });
});

test('in WebKit, a question can be answered', async ({ scratch }) => {
  await inWebKit(scratch('webkit'), async (webkit) => {
    await openOnPhone(webkit, scratch, scratch('one.md', LESSON));
    const field = '//*[@aria-label="Prediction"]//input';
    // WebKit lets a frame take the focus only by a click.
    await webkit.click(field);
    await webkit.type(field, '1.05');
    await webkit.click('//button[normalize-space()="Check"]');
    await expect
      .poll(() => webkit.evaluate(() => document.body.innerText))
      .toContain('You were right');
  });
});
