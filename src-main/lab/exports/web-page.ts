import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LessonPack, Replay } from '../../../shared/run-record.ts';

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
  const style = built('renderer/app.css');
  const policy = `default-src 'none'; script-src ${allow(host)} ${allow(app)}; style-src ${allow(style)}; style-src-attr 'unsafe-inline'; font-src data:; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>OCS Lab</title>
<style>${style}</style>
</head>
<body>
<noscript>This page was made with OCS Lab, and needs JavaScript.</noscript>
<script>${host}</script>
<script type="module">${app}</script>
</body>
</html>
`;
}
