<script lang="ts">
  import type { Prediction } from '../../shared/lesson.ts';
  import Inlines from '../text/Inlines.svelte';
  import { verdictOn } from './verdict.ts';

  interface Props {
    prediction: Prediction;
    isOpen: boolean;
    /** Undefined if the reader asked to be shown. */
    answer: number[] | undefined;
    onanswer: (chosen: number[]) => void;
  }

  const { prediction, isOpen, answer, onanswer }: Props = $props();

  const { question, options, isMultiple } = $derived(prediction);
  let chosen = $state<number[]>([]);

  const VERDICTS = {
    right: { words: 'You were right.', tone: 'good' },
    partly: { words: 'Partly right.', tone: 'partly' },
    wrong: { words: 'Not this time.', tone: 'muted' },
  };
  const verdict = $derived(answer && verdictOn(prediction, answer));

  function remarkOn(index: number): string {
    const { isRight } = options[index];
    if (answer?.includes(index))
      return isRight ? 'you found this one' : 'your choice, but not this one';
    if (!isRight || !verdict || verdict === 'right') return '';
    return verdict === 'partly' ? 'this one was right too' : 'this one was right';
  }

  function toggle(index: number): void {
    if (!isMultiple) chosen = [index];
    else
      chosen = chosen.includes(index)
        ? chosen.filter((other) => other !== index)
        : [...chosen, index];
  }
</script>

<div class="prediction" role="group" aria-label="Prediction">
  <p><b>Predict.</b> <Inlines inlines={question} /></p>
  {#if isOpen}
    <div class="row options">
      {#each options as { label }, index (index)}
        <button aria-pressed={chosen.includes(index)} onclick={() => toggle(index)}>{label}</button>
      {/each}
    </div>
    <div class="row">
      <span class="grow small muted">{isMultiple ? 'Choose all that apply.' : 'Choose one.'}</span>
      <button
        class="primary"
        disabled={!isMultiple && chosen.length === 0}
        onclick={() => onanswer(chosen)}
      >
        Check
      </button>
    </div>
  {:else}
    {#if verdict}<p class={VERDICTS[verdict].tone}><b>{VERDICTS[verdict].words}</b></p>{/if}
    <ul class="small">
      {#each options as { label, isRight, finding }, index (index)}
        <li>
          <span class:good={isRight}>{isRight ? '✓' : '–'} <b>{label}</b></span>{finding &&
            `: ${finding}`}
          {#if remarkOn(index)}<i class="muted">({remarkOn(index)})</i>{/if}
        </li>
      {/each}
    </ul>
  {/if}
</div>

<style>
  .prediction {
    display: flex;
    flex-direction: column;
    gap: 0.45rem;
    margin-block: 0.6rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
  }

  .options {
    flex-wrap: wrap;
    gap: 0.35rem;
  }

  .options button {
    min-width: 2.6rem;
    border-color: var(--rule);
    white-space: normal;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .partly {
    color: var(--warn);
  }

  b {
    font-weight: 620;
  }
</style>
