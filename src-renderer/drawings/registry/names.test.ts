// Writes docs/lesson-names.md from the tables. After adding a name: `npx vitest run registry -u`.
import { expect, test, vi } from 'vitest';
import { FIGURE_NAMES } from '../../../shared/lessons/figures.ts';
import { TERM_NAMES } from '../../../shared/terms/terms.ts';
import { VALUES_BY_ARGUMENT } from '../../../src-main/lab/lessons/values.ts';
import { FIGURES } from './figures.ts';

vi.hoisted(() => {
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => null }) });
  vi.stubGlobal('window', {});
});

const listed = (names) => names.map((name) => `\`${name}\``).join(', ');

test('the manual lists every figure, term and live value', async () => {
  await expect(`# Names in a lesson

This page is generated from the lab's own tables. [Writing a lesson](writing-lessons.md) says how the names are used.

## Figures

| Name | Draws |
| --- | --- |
${FIGURE_NAMES.map((name) => `| \`${name}\` | ${FIGURES[name].title} |`).join('\n')}

## Terms

${listed(TERM_NAMES.toSorted())}

## Live values

| Written | Names |
| --- | --- |
| \`{{beta}}\` | ${listed(VALUES_BY_ARGUMENT.none)} |
| \`{{share a}}\`, \`{{y a 4}}\`, or for the focus | ${listed(VALUES_BY_ARGUMENT.vertex)} |
| \`{{F 3}}\` | ${listed(VALUES_BY_ARGUMENT.number)} |
`).toMatchFileSnapshot('../../../docs/lesson-names.md');
});
