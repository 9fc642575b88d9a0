import '../shared/basics/no-eval.ts';
import '@fontsource-variable/inter/wght.css';
import 'katex/dist/katex.css';
import './styles/theme.css';
import './styles/controls.css';
import './styles/figures.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { bridge } from './host/bridge.ts';
import { listenToHost } from './commands/events.ts';
import { lab } from './state/lab.svelte.ts';
import { startInLessons } from './state/lessons-page.ts';

// An exported page holds advice for a reader whose browser does not get this far.
document.getElementById('unstarted')?.remove();
listenToHost();
if (bridge.host === 'lessons') void startInLessons();
else void lab.command('snapshot', {});
// A face that first loaded when a step needed it would hold that step up.
for (const face of ['1em KaTeX_Main', 'italic 1em KaTeX_Math']) void document.fonts.load(face);
// Labels are measured to fit, so the font must be there before the first one is.
void document.fonts
  .load('1em "Inter Variable"')
  .finally(() => mount(App, { target: document.body }));
