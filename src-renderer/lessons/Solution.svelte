<!--
@component
A settled question: what the reader said, and what is right.
-->
<script lang="ts">
  import Sign from '../figure/Sign.svelte';
  import { type StudentAnswer, verdictOn } from '../../shared/lessons/answers.ts';
  import type { Prediction } from '../../shared/lessons/lesson.ts';
  import { num } from '../../shared/basics/numbers.ts';

  const { prediction, answer }: { prediction: Prediction; answer: StudentAnswer | undefined } =
    $props();

  const VERDICTS = {
    right: { words: 'You were right.', tone: 'good' },
    partly: { words: 'Partly right, which earns no mark.', tone: 'partly' },
    wrong: { words: 'Not this time.', tone: 'muted' },
  };

  const { kind, options, target } = $derived(prediction);
  const verdict = $derived(verdictOn(prediction, answer));

  function remarkOn(index: number): string {
    const { isRight } = options[index];
    if (answer?.kind === 'choice' && answer.chosen.includes(index))
      return isRight ? 'you found this one' : 'your choice, but not this one';
    if (!isRight || !verdict || verdict === 'right') return '';
    return verdict === 'partly' ? 'this one was right too' : 'this one was right';
  }
</script>

{#if verdict}<p class={VERDICTS[verdict].tone}><b>{VERDICTS[verdict].words}</b></p>{/if}
{#if answer?.kind === 'shown'}<p class="small muted">You asked to be shown.</p>{/if}
{#if kind === 'text'}
  {#if answer?.kind === 'text'}<p class="small written">{answer.text}</p>{/if}
{:else if target}
  <p class="small">
    It is <b>{target.finding}</b>.{answer?.kind === 'number'
      ? ` You said ${num(answer.value, 7)}.`
      : ''}
  </p>
{:else}
  <ul class="small">
    {#each options as { label, isRight, finding }, index (index)}
      <li>
        <span class:good={isRight}>
          {#if isRight}<Sign of="check" label="right" />{:else}–{/if} <b>{label}</b>
        </span>{finding && `: ${finding}`}
        {#if remarkOn(index)}<i class="muted">({remarkOn(index)})</i>{/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .written {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .partly {
    color: var(--warn);
  }
</style>
