<!--
@component
One page's Markdown, with its instance folded away. The rest of the lesson is fixed while it is shown,
so give each page a new one.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    foldInstance,
    PAGE_HEADING,
    splitPages,
    unfoldInstance,
  } from '../../../shared/lessons/lesson-source.ts';
  import { ask } from '../../host/ask.ts';
  import { course } from '../../state/course.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { writer } from '../../state/writer.svelte.ts';
  import AddQuestion from './AddQuestion.svelte';
  import Insert from './Insert.svelte';

  const { page }: { page: number } = $props();

  const moment = new Query(async () => {
    const { frame, id: scene } = course;
    const askable = await ask('askable', { scene, tick: frame.tick });
    return askable && { ...askable, frame };
  });

  const { before, after, written } = untrack(() => {
    const { preamble, pages } = splitPages(writer.draft?.source ?? '');
    return {
      before: preamble + pages.slice(0, page).join(''),
      written: foldInstance(pages[page] ?? ''),
      after: pages.slice(page + 1).join(''),
    };
  });
  let box: HTMLTextAreaElement;
  let text = $state(written.shown);
  let folded = $state(written.folded);
  let isUnfolded = $state(false);

  const lineCount = (lines: string): number => lines.split('\n').length;

  /** A mistake's line is counted from the top of the box that it is in. */
  const fault = $derived(
    writer.draft?.fault?.replace(/^Line (\d+):/, (all, number: string) => {
      const belowHeading = Number(number) - lineCount(before);
      const foldedLines = folded === '' ? 0 : lineCount(folded);
      if (belowHeading >= 1 && belowHeading <= foldedLines)
        return `Line ${belowHeading} of the instance:`;
      const line = belowHeading > 0 ? belowHeading - foldedLines + 1 : belowHeading + 1;
      return line >= 1 && line <= lineCount(text) ? `Line ${line} of this page:` : all;
    }),
  );

  /** While its heading is being retyped, the page must not run into the one before. */
  function headed(typed: string): string {
    return PAGE_HEADING.test(typed) ? typed : typed.replace(/^(#+ *(\n|$))?/, '## Untitled\n');
  }

  function store(): void {
    const beat =
      box.value.slice(0, box.selectionStart).match(/^@(reveal|predict)\b.*\n/gm)?.length ?? 0;
    text = headed(box.value);
    const whole = unfoldInstance(text, folded);
    writer.type(before + whole + (after !== '' && !whole.endsWith('\n') ? '\n' : '') + after, beat);
  }

  function insert(words: string): void {
    box.setRangeText(words, box.selectionStart, box.selectionEnd, 'end');
    box.focus();
    store();
  }

  function begin(field: HTMLTextAreaElement): void {
    field.value = written.shown;
    if (document.activeElement?.matches('input')) return;
    field.focus();
    field.scrollTop = field.scrollHeight;
  }
</script>

<textarea
  bind:this={box}
  hidden={isUnfolded}
  aria-label="This page’s text"
  spellcheck="false"
  oninput={store}
  {@attach begin}></textarea>
{#if isUnfolded}
  <textarea
    aria-label="This page’s instance"
    spellcheck="false"
    value={folded}
    oninput={({ currentTarget }) => {
      folded = currentTarget.value;
      store();
    }}></textarea>
{/if}
<div class="row small">
  <AddQuestion moment={moment.value ?? null} />
  {#if !isUnfolded}
    <Insert values={moment.value?.values ?? []} onpick={insert} />
  {/if}
  <span class="grow"></span>
  {#if written.folded !== ''}
    <button
      class="quiet"
      aria-pressed={isUnfolded}
      data-tip="This page’s weights and settings, as text"
      onclick={() => (isUnfolded = !isUnfolded)}
    >
      Instance
    </button>
  {/if}
</div>
{#if fault}<p class="small bad" role="status">{fault}</p>{/if}

<style>
  textarea {
    height: clamp(7rem, 24vh, 16rem);
    flex: none;
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.88rem;
    resize: vertical;
  }

  p {
    flex: none;
    max-height: 4.4em;
    overflow-y: auto;
  }
</style>
