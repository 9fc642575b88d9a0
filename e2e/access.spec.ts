import { AxeBuilder } from '@axe-core/playwright';
import { range } from '../shared/basics/arrays.ts';
import {
  button,
  expect,
  fileMenu,
  goTo,
  moreMenu,
  openSlack,
  openView,
  press,
  test,
  timeline,
  typeInto,
} from './support/fixtures.ts';

async function audit(page, place) {
  await page.mouse.move(0, 0);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode runs in the page itself. The other opens a second one, which Electron refuses.
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ preload: false, resultTypes: ['violations'] });
    // The dark theme changes nothing but colours.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
        `${place}, ${colorScheme}`,
      )
      .toEqual([]);
  }
}

test('axe finds nothing serious in the Step view or its dialogs', async ({ launch, scratch }) => {
  test.slow();
  const lab = await launch('fixtures/sessions/format-1.ocslab');
  const { page } = lab;
  for (const tick of [0, 25, 26, 27, 28, 29, 30]) {
    await goTo(page, tick);
    await audit(page, `tick ${tick}`);
  }
  const openers = {
    slack: () => openSlack(page),
    band: () => button(page, /^a, levels 0 to 4/).click({ position: { x: 5, y: 5 } }),
    settings: () => page.getByTitle('Algorithm and parameters').click(),
    menu: () => button(page, 'File').click(),
    help: () => page.keyboard.press('?'),
    note: () => moreMenu(page, 'Pin a note'),
    adversary: () => moreMenu(page, 'Make up the next arrival'),
    examples: () => fileMenu(page, 'Examples…'),
    sessions: () => fileMenu(page, 'Past sessions…'),
    export: () => fileMenu(page, 'Export…'),
    import: () =>
      lab
        .choosing(scratch('a.csv', 'a,x,1\n'), () => fileMenu(page, 'Open…'))
        .then(() => button(page, 'Swap sides').waitFor()),
  };
  for (const [name, open] of Object.entries(openers)) {
    await open();
    await audit(page, name);
    await page.keyboard.press('Escape');
  }
});

test('axe finds nothing serious in the other views', async ({ launch }) => {
  test.slow();
  const { page } = await launch();
  const visit = async (act, landmark) => {
    await act();
    await page.getByText(landmark).first().waitFor({ timeout: 60_000 });
    await audit(page, String(landmark));
  };
  await visit(() => button(page, 'Why this works').click(), 'The whole lesson');
  await visit(() => fileMenu(page, 'Print a handout…'), '7. v7');
  await visit(() => openView(page, 'Lessons'), 'Weight levels');
  await visit(() => button(page, /^4\. /).click(), 'has just arrived');
  await page.keyboard.press('Shift+ArrowRight');
  await visit(() => button(page, 'Show me').click(), 'Give up and show me');
  await visit(() => openView(page, 'Instance'), 'Rows are offline');
  await visit(
    () => openView(page, 'Experiments').then(() => button(page, 'Run').click()),
    'Trials as CSV',
  );
  await visit(
    () =>
      button(page, 'Families')
        .click()
        .then(() => button(page, 'Run').click()),
    'Points as CSV',
  );
  await visit(() => openView(page, 'Selector'), 'Within the bound');
  const topics = {
    'Win sequences': 'A ring marks',
    'F, f and a': 'Figure 1',
    Tournament: 'ranking alone',
    'The two-way limit': 'the ceiling',
    Certificate: 'Go to the best',
  };
  for (const [topic, landmark] of Object.entries(topics))
    await visit(() => button(page, topic).click(), landmark);
});

test('by keyboard alone: narration is announced, a figure reads as text, and the level moves', async ({
  launch,
}) => {
  const { page } = await launch();
  await press(page, 'ArrowRight', 1);
  await press(page, 'ArrowRight', 2);
  await expect(page.locator('[aria-live=polite]')).toContainText('Lower the level');
  await expect(timeline(page)).toHaveAttribute('aria-valuetext', 'v1, arrival 1 of 7, Water-fill');

  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
  };
  await tabTo(page.getByRole('slider', { name: 'Water level' }));
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('main')).toContainText('too much');
  await tabTo(button(page, /^Water-fill.*as text/));
  await page.keyboard.press('Space');
  await expect(page.getByRole('dialog')).toContainText('a: share 0.506823369');
});

/** Texts that overlap, or stick out of their figure, and any scrolling of the page itself. */
function clashes(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const found = [];
    for (const svg of document.querySelectorAll('main svg.figure')) {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll('text')]
        .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }))
        .filter(({ box }) => box.width > 0);
      for (const [index, { words, box }] of texts.entries()) {
        if (
          box.left < frame.left - 4 ||
          box.right > frame.right + 4 ||
          box.bottom > frame.bottom + 4
        )
          found.push(`${words} sticks out`);
        for (const other of texts.slice(index + 1)) {
          const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
          const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
          if (across > 1 && down > 0.45 * Math.min(box.height, other.box.height))
            found.push(`${words} × ${other.words}`);
        }
      }
    }
    const scrolls = (element) =>
      element.scrollHeight > element.clientHeight + 1 ||
      element.scrollWidth > element.clientWidth + 1;
    return [
      ...found,
      ...[
        document.documentElement,
        document.querySelector('.side'),
        document.querySelector('header'),
      ]
        .filter((element) => element && scrolls(element))
        .map((element) => `${element.tagName} scrolls`),
    ];
  });
}

test('no text overlaps or is cut off, with 12 × 30 or long names, at either end of the sizes', async ({
  launch,
  scratch,
}) => {
  const names = range(60).map(
    (edge) =>
      `Leucanthemum vulgare ${edge % 14},Bombus terrestris lucorum ${edge % 11},${1 + ((edge * 37) % 400)}`,
  );
  const lab = await launch(scratch('names.csv', `source,target,weight\n${names.join('\n')}`));
  const { page } = lab;
  const walk = async () => {
    for (const [width, height] of [
      [1280, 720],
      [1920, 1080],
    ]) {
      await lab.resize(width, height);
      for (const tick of [0, 1, 2, ...range(12).map((offset) => 55 + offset)]) {
        await goTo(page, tick);
        expect.soft(await clashes(page), `${width} × ${height}, tick ${tick}`).toEqual([]);
      }
    }
  };
  await walk();
  await fileMenu(page, 'Examples…');
  for (const [field, value] of [
    ['Offline', '12'],
    ['Arrivals', '30'],
    ['Edges each', '12'],
  ])
    await typeInto(page.getByRole('textbox', { name: field }), value);
  await button(page, 'Generate').click();
  await expect(timeline(page)).toHaveAttribute('max', '180');
  await walk();
});

test('presented at 1280 × 720, every view fits', async ({ launch }) => {
  const lab = await launch();
  const { page } = lab;
  await lab.resize(1280, 720);
  const expectFit = async (what) => {
    await expect(page.locator('main svg.figure').first()).toBeVisible({ timeout: 60_000 });
    await expect.poll(() => clashes(page), what).toEqual([]);
  };
  const present = async (use) => {
    await button(page, 'Present').click();
    await use();
    await page.keyboard.press('Escape');
  };
  await present(async () => {
    for (const tick of [0, ...range(6).map((phase) => 25 + phase)]) {
      await goTo(page, tick);
      await expectFit(`tick ${tick}`);
    }
  });
  await openView(page, 'Experiments');
  await button(page, 'Run').click();
  await expect(button(page, 'Trials as CSV')).toBeVisible({ timeout: 60_000 });
  await present(() => expectFit('Experiments'));
  await openView(page, 'Selector');
  await present(async () => {
    for (const tab of await page.getByRole('group', { name: 'Topic' }).getByRole('button').all()) {
      await tab.click();
      await expectFit(await tab.innerText());
    }
  });
});
