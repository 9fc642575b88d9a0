import { launchChromium } from './chromium.ts';

/** The fallback Chromium unpacks itself at its first launch, which two workers must not do at once. */
export default async function setup(): Promise<void> {
  await (await launchChromium()).close();
}
