import { expect, test } from './support/fixtures.ts';

const keyDown = (page, event) =>
  page.evaluate(
    (init) =>
      !document.body.dispatchEvent(
        new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }),
      ),
    event,
  );

test('shortcuts work on a Cyrillic layout, and the system’s own keys are left alone', async ({
  launch,
}) => {
  const { page } = await launch();
  const systemKey = process.platform === 'darwin' ? 'ctrlKey' : 'metaKey';
  expect(await keyDown(page, { key: 'e', code: 'KeyE', [systemKey]: true })).toBe(false);
  expect(await keyDown(page, { key: 'n', code: 'KeyN', isComposing: true })).toBe(false);
  expect(await keyDown(page, { key: 'т', code: 'KeyN' })).toBe(true);
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeVisible();
});
