import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { range } from '../shared/basics/arrays.ts';
import {
  button,
  drawingIn,
  expect,
  fileMenu,
  goTo,
  moreMenu,
  openLedger,
  openSlack,
  setLayers,
  openView,
  overflow,
  screen,
  setSeed,
  test,
  typeInto,
} from './support/fixtures.ts';

/** Numbers for names, and arrivals with many edges, most of them steep. */
const CROWDED = JSON.stringify({
  offline: range(8).map((row) => String(21 + row)),
  online: range(12).map((column) => ({
    id: `A visitor with a long name ${column + 1}`,
    weights: Object.fromEntries(range(8).map((row) => [21 + row, 1 + ((row * column) % 5) * 57])),
  })),
});

async function launchCrowded({ launch, scratch }) {
  const lab = await launch(scratch('A table of visits with a very long name indeed.json', CROWDED));
  await lab.resize(1024, 640);
  await expect(lab.page.getByRole('heading', { level: 1 })).toContainText('A table of visits');
  return lab;
}

async function openLesson(lab, scratch, text) {
  await lab.choosing(scratch('mine.md', `# Mine\n${text}`), () => fileMenu(lab.page, 'Open…'));
  return lab.page.getByRole('article');
}

/** The captions of the current edges, each with the vertex whose node is nearest to its height. */
const captions = (page) =>
  drawingIn(page)
    .locator('[data-part=graph]')
    .evaluate((graph) => {
      const middle = (element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return (top + bottom) / 2;
      };
      const nodes = [...graph.querySelectorAll(':scope > [data-vertex]:not([data-arrival])')];
      return [...graph.querySelectorAll('.caption:not(.past)')].map((caption) => {
        const away = (node) => Math.abs(middle(node) - middle(caption));
        const [nearest] = nodes.toSorted((left, right) => away(left) - away(right));
        return { of: caption.dataset.vertex, beside: nearest.dataset.vertex };
      });
    });

test('every caption is beside its own vertex, and a name that is a number stands apart', async ({
  launch,
  scratch,
}) => {
  const { page } = await launchCrowded({ launch, scratch });
  for (const tick of [1, 2, 32, 68]) {
    await goTo(page, tick);
    const placed = await captions(page);
    expect(placed).toHaveLength(8);
    expect(placed.filter(({ of, beside }) => of !== beside)).toEqual([]);
  }
  await goTo(page, 1);
  await expect(page.locator('[data-part=figure] rect.hue + text.reversed').first()).toHaveText(
    '21',
  );
});

test('the smallest window holds every view', async ({ launch, scratch }) => {
  const { page } = await launchCrowded({ launch, scratch });
  await goTo(page, 14);
  expect(await overflow(page)).toEqual([]);
  await setSeed(page, 4294967295);
  await page.getByTitle('Algorithm and parameters').click();
  await typeInto(page.getByRole('textbox', { name: 'm', exact: true }), '8');
  await expect(page.getByRole('banner')).toContainText('no guarantee');
  await page.keyboard.press('Escape');
  for (const view of ['Step', 'Instance', 'Experiments', 'Selector', 'Lessons']) {
    await openView(page, view);
    expect(await overflow(page), view).toEqual([]);
  }
  await button(page, /^2\. /).click();
  await expect(page.getByRole('article')).toBeVisible();
  expect(await overflow(page)).toEqual([]);
});

test('the smallest window cuts no citation, setting, heading or gain of the tour', async ({
  launch,
}) => {
  const lab = await launch();
  await lab.resize(1024, 640);
  for (const tick of range(6).map((phase) => 13 + phase)) {
    await goTo(lab.page, tick);
    const cut = await lab.page
      .locator('.clipped')
      .evaluateAll((all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent),
      );
    expect(cut).toEqual([]);
  }
  await goTo(lab.page, 26);
  await expect(lab.page.locator('[data-lane="0"]')).toContainText(/ΔP 1\.22[^]*Δα 0\.66/);
});

/** The figures whose tools lie over their own drawing, or over a control. */
const coveringTools = (page) =>
  page.locator('figure > .tools').evaluateAll((all) =>
    all.flatMap((tools) => {
      const own = tools.getBoundingClientRect();
      const controls = [...document.querySelectorAll('main :is(button, input, select)')].filter(
        (one) => !one.closest('.tools'),
      );
      const covered = [tools.parentElement.querySelector('svg.figure'), ...controls].filter(
        (other) => {
          const { left, right, top, bottom } = other.getBoundingClientRect();
          return (
            left < own.right && right > own.left && top < own.bottom - 3 && bottom > own.top + 3
          );
        },
      );
      return covered.map(
        (other) =>
          `${tools.querySelector('button').ariaLabel} covers ${other.ariaLabel ?? other.textContent}`,
      );
    }),
  );

test('a figure’s tools cover neither its drawing nor a control', async ({ launch }) => {
  const { page } = await launch();
  const covering = [];
  let figures = 0;
  const look = async () => {
    await screen(page);
    await expect(page.locator('main progress')).toHaveCount(0, { timeout: 60_000 });
    await screen(page);
    figures += await page.locator('figure > .tools').count();
    covering.push(...(await coveringTools(page)));
  };
  await goTo(page, 16);
  await openLedger(page);
  await look();
  await openSlack(page);
  await look();
  for (const view of ['Overview', 'Selector']) {
    await openView(page, view);
    await look();
  }
  for (const tab of await page.getByRole('group', { name: 'Topic' }).getByRole('button').all()) {
    await tab.click();
    await look();
  }
  expect(figures).toBeGreaterThan(12);
  expect(covering).toEqual([]);
});

test('a narrow lane still shows the entries that this round used', async ({ launch, scratch }) => {
  const alone = { offline: ['a'], online: [{ id: 'A long-named visitor', weights: { a: 1 } }] };
  const lab = await launch(scratch('alone.json', JSON.stringify(alone)));
  const { page } = lab;
  await expect(page.getByRole('heading', { level: 1 })).toContainText('alone');
  await goTo(page, 4);
  await lab.resize(1280, 720);
  await button(page, 'Present').click();
  await expect(page.locator('[data-part=sequence] [data-arrival]')).toHaveAttribute(
    'data-tip',
    /entry 6 =/,
  );
});

/** What each lane's last number lies on: another text, or the lane's own plot. */
const underAxisEnds = (page) =>
  drawingIn(page)
    .locator('[data-lane]')
    .evaluateAll((lanes) =>
      lanes.map((lane) => {
        const number = lane.querySelector('[data-tip*="axis of weights"]');
        // A text's box has room above and below its digits.
        const boxOf = (mark) => {
          const { x, y, width, height } = mark.getBBox();
          const slack = mark.tagName === 'text' ? height / 5 : 0;
          return { left: x, right: x + width, top: y + slack, bottom: y + height - slack };
        };
        const own = boxOf(number);
        return [...lane.parentElement.querySelectorAll('text, path.outline')]
          .filter((mark) => {
            const { left, right, top, bottom } = boxOf(mark);
            const meets =
              left < own.right && right > own.left && top < own.bottom && bottom > own.top;
            return mark !== number && meets;
          })
          .map((mark) => mark.textContent.trim() || 'a curve');
      }),
    );

for (const unit of [1.1, 1e-4, 1e4]) {
  test(`the number that ends a low lane's axis stands clear, with weights in units of ${unit}`, async ({
    launch,
    scratch,
  }) => {
    const edges = range(48).map(
      (edge) =>
        `u${(5 * edge) % 12},v${edge >> 2},${unit * (11 + ((edge * 37) % 89)) * (edge % 2 ? 1 : 30)}`,
    );
    const lab = await launch(scratch('twelve.csv', ['offline,online,weight', ...edges].join('\n')));
    const clear = range(12).map(() => []);
    await setLayers(lab.page, { 'Light everything': true });
    await goTo(lab.page, 69);
    await lab.resize(1024, 640);
    await expect.poll(() => underAxisEnds(lab.page)).toEqual(clear);

    await lab.resize(1280, 720);
    await button(lab.page, 'Present').click();
    await expect(lab.page.locator('html')).toHaveClass(/presenting/);
    await screen(lab.page);
    expect(await underAxisEnds(lab.page)).toEqual(clear);
  });
}

test('a saved figure has its colours and clips, but no handle and no trace of the pointer @desktop', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  await goTo(page, 25);
  const figure = page.locator('[data-part=figure]');
  await drawingIn(figure).evaluate((svg) =>
    svg.insertAdjacentHTML(
      'beforeend',
      `<clipPath id="half"><path d="M0,0h9v9z"/></clipPath>
       <g clip-path="url(#half)" opacity="0.25"><rect class="hue" width="9" height="9" style="color: var(--alpha)"/></g>
       <g data-screen-only><text>Drag me</text></g>`,
    ),
  );
  const save = async (name, pointAt) => {
    await pointAt.hover();
    await lab.receiving(scratch(name), () =>
      button(figure, /save as SVG/).evaluate((saver) => saver.click()),
    );
    // Only the marks: on the desktop, the notice of the first save leaves the second less height.
    return /<g [^]*/.exec(readFileSync(scratch(name), 'utf8'))[0];
  };
  const plain = await save('plain.svg', page.getByRole('heading', { level: 1 }));
  expect(plain).not.toContain('Drag me');
  expect(plain).toMatch(/<clipPath[^>]* id="half"><path/);
  expect(plain).toMatch(
    /opacity="0.25" clip-path="url\(#half\)"><rect[^>]*fill="rgb\(196, 20, 95\)"/,
  );
  expect(await save('pointed.svg', figure.locator('[data-term="weight 0"]'))).toBe(plain);
});

test('a note’s formulas are typeset, and the rest of it stays text', async ({
  launch,
  scratch,
  chromium,
}) => {
  const lab = await launch();
  const { page } = lab;
  await goTo(page, 3);
  await moreMenu(page, 'Pin a note');
  await page
    .getByRole('textbox', { name: 'Note' })
    .fill('$\\beta_j$ costs $5 and $6 <b>x</b> $\\oops$');
  await button(page, 'Pin').click();
  const expectTypeset = async (note) => {
    await expect(note.locator('.katex')).toHaveCount(1);
    await expect(note).toContainText('costs $5 and $6 <b>x</b> $\\oops$');
  };
  await expectTypeset(page.getByRole('note'));
  await button(page, /^Note: beta j costs/).hover();
  await expectTypeset(page.getByRole('tooltip'));
  await fileMenu(page, 'Print a handout…');
  await expectTypeset(page.locator('p.note'));

  await lab.receiving(scratch('run.html'), () => fileMenu(page, 'Export as a web page…'));
  const exported = await (await chromium()).newPage();
  await exported.goto(pathToFileURL(scratch('run.html')).href);
  await goTo(exported, 3);
  await expectTypeset(exported.getByRole('note'));
  await exported.close();
});

test('a win sequence’s bars are drawn to its scale', async ({ launch }) => {
  const { page } = await launch();
  await goTo(page, 4);
  const sequence = page.locator('[data-lane="0"] [data-part=sequence]');
  const { tip, bars, scale } = await sequence.evaluate((group) => ({
    tip: group.querySelector('[data-arrival]').dataset.tip,
    bars: group.querySelector('path.enter, .enter path.hue').getBBox().height,
    scale: group.querySelector('.grid').getBBox().height,
  }));
  expect(bars / scale).toBeCloseTo(Math.max(...tip.match(/0\.\d+/g).map(Number)), 3);
});

test('typing on through the grid removes nothing, and the keyboard still can', async ({
  launch,
}) => {
  const { page } = await launch();
  await fileMenu(page, 'New');
  await page.getByRole('textbox', { name: 'Name of arrival 1' }).focus();
  for (const text of ['x', 'y', 'z', ...['p', 'q', 'r'].flatMap((name) => [name, 1, 2, 3])]) {
    await page.keyboard.type(`${text} `);
    await page.keyboard.press('Tab');
  }
  await expect(page.getByRole('main')).toContainText('3 offline, 3 online, 9 edges');
  await page.getByRole('textbox', { name: 'Name of arrival 1' }).press('Shift+Tab');
  await expect(button(page, 'Remove vertex r')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toContainText('2 offline, 3 online, 6 edges');
});

test('an edge’s bar reaches its post exactly when its prices meet the claim', async ({
  launch,
}) => {
  const { page } = await launch();
  await goTo(page, 18);
  await openSlack(page);
  await page.getByRole('slider', { name: 'Claimed ratio' }).fill('0.6');
  const table = page.getByRole('region', { name: 'Slack of each edge' });
  await expect(table.getByRole('img', { name: 'fails' }).first()).toBeVisible();
  const rows = await table.locator('tbody tr').evaluateAll((all) =>
    all.map((row) => {
      const [alpha, beta, , post] = [...row.querySelectorAll('i')].map((part) =>
        part.getBoundingClientRect(),
      );
      return {
        holds: row.querySelector('[aria-label=holds]') !== null,
        reaches: alpha.right + beta.width > post.left + 1,
      };
    }),
  );
  expect(rows.filter(({ holds, reaches }) => holds !== reaches)).toEqual([]);
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('a citation shows its statement to the pointer and to the keyboard', async ({
  launch,
  scratch,
}) => {
  const lab = await launch();
  const { page } = lab;
  const article = await openLesson(
    lab,
    scratch,
    '## One\nBy (16) and Lemmas 6.2 and 6.5, f(1) is log-concave.\n\n(3) is my own.',
  );
  await expect(article.locator('cite')).toHaveText(['(16)', '6.2', '6.5', 'log-concave']);
  await article.getByText('6.5').hover();
  await expect(page.getByRole('tooltip')).toContainText('Lemma 6.5');
  await article.getByRole('log').press('Tab');
  await expect(page.getByRole('tooltip').locator('annotation')).toContainText([
    "a'(x) = f'(x) + a(x)",
  ]);
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
});

test('a stage that is squeezed until its lanes coincide comes back whole', async ({ launch }) => {
  const { page } = await launch();
  await page.setViewportSize({ width: 1280, height: 720 });
  await goTo(page, 26);
  const stage = page.getByRole('region', { name: 'Lanes and graph' });
  const edges = await stage.locator('path.edge').count();
  // At this height the headings take all the room.
  await stage.locator('figure').evaluate((figure) => (figure.style.height = '22px'));
  await expect(stage.locator('svg.figure')).toHaveAttribute('viewBox', / 22$/);
  await stage.locator('figure').evaluate((figure) => (figure.style.height = ''));
  await expect(stage.locator('svg.figure')).not.toHaveAttribute('viewBox', / 22$/);
  await expect(stage.locator('path.edge')).toHaveCount(edges);
});
