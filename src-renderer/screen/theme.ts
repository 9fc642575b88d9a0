import { MediaQuery } from 'svelte/reactivity';
import { ui } from './ui.svelte.ts';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

/** The system's, except where a presenter has chosen one to suit the room. */
export function theme(): 'light' | 'dark' {
  return (ui.isPresenting ? ui.presentedTheme : null) ?? (prefersDark.current ? 'dark' : 'light');
}
