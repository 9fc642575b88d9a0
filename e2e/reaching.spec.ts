import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { exportPage } from './support/export.ts';
import { button, expect, fileMenu, test } from './support/fixtures.ts';

const TITLE = 'Bids </title><b>&amp; $& shares';
const LESSON = `# ${TITLE}
## The fifth arrival
@at v5 arrive
@predict shares: Who gets a share?
@predict number {{beta}} within 0.05: How high is the level?
`;

const adviceIn = (page) => page.getByText('Download the file, and open it in a browser');

async function visiting(browser, respond, visit, options = {}) {
  const server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage({ viewport: { width: 390, height: 700 }, ...options });
  try {
    await visit(page, `http://127.0.0.1:${server.address().port}`);
  } finally {
    await page.close();
    server.close().closeAllConnections();
  }
}

const BLOCKS = {
  'scripts turned off': { options: { javaScriptEnabled: false } },
  'a course site’s frame': { isFramed: true },
  'a host’s policy on scripts': { policy: "script-src 'self'" },
  'a host’s policy on scripts and styles': { policy: "default-src 'self'" },
};

for (const [block, { options, isFramed, policy }] of Object.entries(BLOCKS)) {
  test(`under ${block}, a page says what it is and how to open it`, async ({
    scratch,
    chromium,
  }) => {
    const pages = [
      [exportPage(scratch('one.md', LESSON), scratch('one.html')), TITLE],
      [exportPage('fixtures/sessions/format-1.ocslab', scratch('run.html')), 'First tour'],
    ];
    for (const [path, title] of pages) {
      const respond = ({ url }, response) => {
        response.setHeader('Content-Type', 'text/html');
        if (policy) response.setHeader('Content-Security-Policy', policy);
        response.end(
          url === '/frame'
            ? '<iframe sandbox="allow-same-origin" src="/page" width="360" height="600"></iframe>'
            : readFileSync(path),
        );
      };
      const visit = async (page, site) => {
        await page.goto(`${site}/${isFramed ? 'frame' : 'page'}`);
        const frame = page.frames().at(-1);
        await expect(frame.getByRole('heading')).toHaveText(title);
        await expect(adviceIn(frame)).toBeInViewport();
        await expect(frame.getByText(/iPhone.*web link/)).toBeInViewport();
        expect(await frame.title()).toBe(`${title} – OCS Lab`);
      };
      await visiting(await chromium(), respond, visit, options);
    }
  });
}

test('the advice is not shown while a page loads, nor once it runs', async ({
  scratch,
  chromium,
}) => {
  const html = readFileSync(exportPage(scratch('one.md', LESSON), scratch('one.html')), 'utf8');
  const cut = html.indexOf('ocsLabContent');
  let finish;
  const respond = (_, response) => {
    response.setHeader('Content-Type', 'text/html').write(html.slice(0, cut));
    finish = () => response.end(html.slice(cut));
  };
  await visiting(await chromium(), respond, async (page, site) => {
    await page.goto(site, { waitUntil: 'commit' });
    await expect(adviceIn(page)).toBeAttached();
    await expect(adviceIn(page)).toBeHidden();
    finish();
    await expect(page.getByRole('group', { name: 'Prediction' }).first()).toBeVisible();
    await expect(adviceIn(page)).toHaveCount(0);
    await expect(page).toHaveTitle(`${TITLE} – OCS Lab`);
  });
});

test('a browser that cannot start the lab gets the advice too', async ({ scratch, chromium }) => {
  const page = await (await chromium()).newPage();
  const html = readFileSync(exportPage(scratch('one.md', LESSON), scratch('one.html')), 'utf8');
  const unreadable = html.replace('<script type="module">', '$&syntax that it does not know;');
  await page.goto(pathToFileURL(scratch('old.html', unreadable)).href);
  await expect(adviceIn(page)).toBeVisible();
  await page.close();
});

test('every way to hand out warns of a changed question', async ({ launch, scratch }) => {
  const lab = await launch(scratch('one.md', LESSON), { staysWhereItOpens: true });
  const { page } = lab;
  const dialog = page.getByRole('dialog', { name: 'Hand out' });
  await expect(page.getByRole('group', { name: 'Prediction' }).first()).toBeVisible();
  await fileMenu(page, 'Export as a web page…');
  await expect(dialog).toContainText(/course site.*download.*iPhone/s);
  await expect(button(dialog, 'Hand out 1 lesson…')).toBeEnabled();
  await expect(dialog.getByRole('alert')).toHaveCount(0);
  await lab.receiving(scratch('one.html'), () => button(dialog, 'Hand out 1 lesson…').click());

  await button(page, /^Edit/).click();
  const text = page.getByRole('main').locator('textarea').first();
  await text.fill((await text.inputValue()).replace('{{beta}}', '{{P}}'));
  for (const handOut of [
    () => button(page, 'Hand out…').click(),
    () => fileMenu(page, 'Export as a web page…'),
  ]) {
    await handOut();
    await expect(dialog.getByRole('listitem')).toHaveText([
      'Question 2 is changed: How high is the level?',
    ]);
    await expect(dialog.getByRole('alert')).toContainText('in one table');
    await button(dialog, 'Close').click();
  }

  await text.fill(`${await text.inputValue()}\n@vary`);
  await button(page, 'Hand out…').click();
  await expect(dialog.getByRole('status')).toContainText(/carries \d+ sets.*left out/);
  await button(dialog, 'Close').click();

  await text.fill('## Broken\n@nonsense');
  await fileMenu(page, 'Export as a web page…');
  await expect(dialog.getByRole('alert')).toContainText(/Line \d/);
  await expect(button(dialog, 'Hand out 1 lesson…')).toBeDisabled();
});
