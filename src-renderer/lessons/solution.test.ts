import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import { buildLesson } from '../../src-main/lab/lessons/build.ts';
import Solution from './Solution.svelte';

test('a partly right prediction is told which part', () => {
  const source = '# Mine\n## One\n@at v1 arrive\n@predict shares: Who?\nSo.';
  const { prediction } = buildLesson('', source, true).lesson.pages[0].beats[0];
  const answer = { kind: 'choice', chosen: [0, prediction.options.length - 1] };
  const { body } = render(Solution, { props: { prediction, answer } });
  const [verdict, ...options] = body.split('<li>').map((html) => html.replace(/<[^>]*>/g, ''));
  expect(verdict).toContain('Partly right');
  expect(options).toEqual(
    [
      /a: .*you found this one/,
      /b: .*was right too/,
      /c: .*was right too/,
      /dummy: .*your choice, but not this one/,
    ].map((words) => expect.stringMatching(words)),
  );
});
