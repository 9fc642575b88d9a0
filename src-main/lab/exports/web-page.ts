import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LessonPack, Replay } from '../../../shared/lessons/run-record.ts';

/** It stands in the first lines of a page, whatever the length of its title. */
export const GENERATOR = '<meta name="generator" content="OCS Lab">';

/**
 * Hides the advice before the first paint. The renderer removes it, so it is seen again only in a
 * browser that runs scripts but is too old to start the lab.
 */
const HIDE_ADVICE = `document.documentElement.classList.add('loading');
addEventListener('load', () => document.documentElement.classList.remove('loading'));`;

const ADVICE_STYLE = `
#unstarted { display: grid; gap: 1em; max-width: 36em; margin: auto; padding: 2em 1.2em; color: CanvasText; font-size: 16px; overflow-wrap: anywhere }
.loading #unstarted { display: none }`;

const asText = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Plain HTML, since a host that blocks scripts may block styles too, and then shows no `<noscript>`. */
function adviceFor(content: Replay | LessonPack): string {
  const titles = 'lessons' in content ? content.lessons.map(({ title }) => title) : [];
  const items = titles.map((title) => `<li>${asText(title)}</li>`);
  return `<div id="unstarted">
<h1>${asText(content.title)}</h1>
${items.length > 1 ? `<ul>${items.join('')}</ul>` : ''}
<p>This page was made with OCS Lab, and its scripts cannot run here. A course site’s preview often blocks them.</p>
<p><strong>Download the file, and open it in a browser:</strong> a recent Chrome, Edge, Firefox or Safari, with JavaScript on.</p>
<p>An iPhone or iPad cannot run a downloaded page. Ask whoever sent it for a web link, or use a computer.</p>
</div>`;
}

/** One file with the renderer, the data and the fonts in it. Its policy allows nothing else to load. */
export function webPage(
  kind: 'replay' | 'lessons',
  content: Replay | LessonPack,
  distFolder: string,
): string {
  const built = (name: string): string => readFileSync(join(distFolder, name), 'utf8');
  // Inside a script element, only these can end it early. In JavaScript they occur only in strings.
  const inline = (script: string): string => script.replace(/<(?=\/?script|!--)/gi, '\\x3C');
  const allow = (source: string): string =>
    `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

  const data = JSON.stringify(JSON.stringify(content)).replaceAll('<', '\\x3C');
  const host = `const ocsLabContent = JSON.parse(${data});\n${inline(built(`${kind}.js`))}`;
  const app = inline(built('renderer/app.js'));
  const style = built('renderer/app.css') + ADVICE_STYLE;
  const scripts = [HIDE_ADVICE, host, app].map(allow).join(' ');
  const policy = `default-src 'none'; script-src ${scripts}; style-src ${allow(style)}; style-src-attr 'unsafe-inline'; font-src data:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${GENERATOR}
<link rel="icon" href="data:,">
<title>${asText(content.title)} – OCS Lab</title>
<script>${HIDE_ADVICE}</script>
<style>${style}</style>
</head>
<body>
${adviceFor(content)}
<script>${host}</script>
<script type="module">${app}</script>
</body>
</html>
`;
}
