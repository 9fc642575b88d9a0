<script lang="ts">
  import type { Prediction } from '../../shared/lesson.ts';
  import { num } from '../../shared/numbers.ts';
  import { ask } from '../state/ask.ts';
  import { Query } from '../state/query.svelte.ts';
  import Prose from '../text/Prose.svelte';
  import NameLine from './NameLine.svelte';
  import { answersOf, passagesOf } from './passages.ts';
  import PrintedPicture from './PrintedPicture.svelte';
  import PrintedQuestion from './PrintedQuestion.svelte';

  const { id, hasAnswers }: { id: string; hasAnswers: boolean } = $props();

  const lesson = new Query(() => ask('lesson', { id }));
  const answers = $derived(lesson.value?.pages.flatMap(answersOf) ?? []);

  function rightAnswer({ kind, target, options }: Prediction): string {
    if (kind === 'text') return 'In the reader’s own words';
    if (target) return num(target.value);
    return options.flatMap(({ label, isRight }) => (isRight ? [label] : [])).join(', ') || 'None';
  }
</script>

{#if lesson.value}
  {@const { title, summary, pages } = lesson.value}
  <div class="part">
    <h2>{title}</h2>
    <p class="muted">{summary}</p>
    {#if answers.length > 0}<NameLine />{/if}
    {#each pages as page, index (page)}
      <h3>{index + 1}. {page.title}</h3>
      {#each passagesOf(page) as { blocks, beat } (beat)}
        <Prose {blocks} />
        <div class="together">
          <PrintedPicture {page} {beat} />
          {#if beat.prediction}<PrintedQuestion prediction={beat.prediction} />{/if}
        </div>
      {/each}
    {/each}
  </div>
  {#if hasAnswers && answers.length > 0}
    <div class="part">
      <h2>{title}: answers</h2>
      {#each answers as { prediction, blocks }, index (prediction)}
        <h3>Question {index + 1}: {rightAnswer(prediction)}</h3>
        <Prose {blocks} />
      {/each}
    </div>
  {/if}
{:else if lesson.isOutdated}
  <progress aria-label="Laying out"></progress>
{/if}

<style>
  .part {
    overflow-wrap: anywhere;
  }

  .part:not(:first-child) {
    margin-top: 2rem;
    break-before: page;
  }

  h3 {
    margin-block: 1.2rem 0.4rem;
    font-size: 1.1rem;
  }

  .together {
    break-inside: avoid;
  }
</style>
