import { pathToFileURL } from 'node:url';

/** `strays` collects every request, message, error and refusal that the page should not cause. */
export async function openOffline(browser, path) {
  const page = await browser.newPage({
    offline: true,
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
  });
  const strays = [];
  page.on(
    'request',
    (request) => /^(file|data|blob):/.test(request.url()) || strays.push(request.url()),
  );
  page.on('console', (message) => strays.push(message.text()));
  page.on('pageerror', (error) => strays.push(error.message));
  await page.addInitScript(() => {
    let wire;
    const watched = (given) => ({
      ...given,
      async request(name, payload) {
        const reply = await given.request(name, payload);
        if (!JSON.parse(reply).ok) console.error(`${name}: ${reply}`);
        return reply;
      },
    });
    Object.defineProperty(globalThis, 'ocsLab', {
      get: () => wire,
      set: (given) => (wire = watched(given)),
    });
  });
  await page.goto(pathToFileURL(path).href);
  return { page, strays };
}
