<!--
@component
One page's Markdown. The rest of the lesson is fixed while it is shown, so give each page a new one.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { splitPages } from '../../../shared/lesson-source.ts';
  import { course } from '../../state/course.svelte.ts';
  import { writer } from '../../state/writer.svelte.ts';
  import { questionsAt } from './questions.ts';

  const { page }: { page: number } = $props();

  const questions = $derived(questionsAt(course.frame));

  const { before, after, written } = untrack(() => {
    const { preamble, pages } = splitPages(writer.draft?.source ?? '');
    return {
      before: preamble + pages.slice(0, page).join(''),
      written: pages[page] ?? '',
      after: pages.slice(page + 1).join(''),
    };
  });
  let box: HTMLTextAreaElement;
  let text = $state(written);
  const firstLine = before.split('\n').length;

  /** A mistake's line is counted from the top of this box, where it falls inside it. */
  const fault = $derived(
    writer.draft?.fault?.replace(/^Line (\d+):/, (all, number: string) => {
      const line = Number(number) - firstLine + 1;
      return line >= 1 && line <= text.split('\n').length ? `Line ${line} of this page:` : all;
    }),
  );

  /** While its heading is being retyped, the page must not run into the one before. */
  function headed(typed: string): string {
    return /^## +\S/.test(typed) ? typed : typed.replace(/^(#+ *(\n|$))?/, '## Untitled\n');
  }

  function store(): void {
    const beat =
      box.value.slice(0, box.selectionStart).match(/^@(reveal|predict)\b.*\n/gm)?.length ?? 0;
    text = headed(box.value);
    writer.type(before + text + (after !== '' && !text.endsWith('\n') ? '\n' : '') + after, beat);
  }

  /** Leaves the question's words selected, ready to be typed over. */
  function addQuestion({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const { lead, words, close } = questions[currentTarget.selectedIndex - 1];
    currentTarget.value = '';
    const end = box.value.trimEnd().length;
    box.setRangeText(`\n\n${lead}${words}${close}\n\n`, end, box.value.length);
    box.focus();
    box.setSelectionRange(end + 2 + lead.length, end + 2 + lead.length + words.length);
    box.scrollTop = box.scrollHeight;
    store();
  }

  function begin(field: HTMLTextAreaElement): void {
    field.value = written;
    if (document.activeElement?.matches('input')) return;
    field.focus();
    field.scrollTop = field.scrollHeight;
  }
</script>

<textarea
  bind:this={box}
  aria-label="This page’s text"
  spellcheck="false"
  oninput={store}
  {@attach begin}></textarea>
<div class="row small">
  <select aria-label="Add a question" onchange={addQuestion}>
    <option value="">Add a question…</option>
    {#each questions as { name } (name)}<option>{name}</option>{/each}
  </select>
  <p class="grow" class:bad={fault} class:muted={!fault} role="status">
    {fault ?? 'Markdown, with $TeX$ and live values such as {{beta}}.'}
  </p>
</div>

<style>
  textarea {
    height: clamp(7rem, 24vh, 16rem);
    flex: none;
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.88rem;
    resize: vertical;
  }

  select {
    flex: none;
  }

  p {
    max-height: 4.4em;
    overflow-y: auto;
  }
</style>
