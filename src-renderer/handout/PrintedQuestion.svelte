<script lang="ts">
  import type { Prediction } from '../../shared/lessons/lesson.ts';
  import { toleranceInWords } from '../../shared/lessons/tolerance.ts';
  import Inlines from '../text/Inlines.svelte';
  import Result from './Result.svelte';

  const { prediction, isSolved }: { prediction: Prediction; isSolved: boolean } = $props();

  const { key, kind, question, options, isMultiple, target } = $derived(prediction);
  const advice = $derived.by(() => {
    if (isSolved) return options.some(({ isRight }) => isRight) ? '' : 'None of them.';
    return isMultiple ? 'Tick all that apply.' : 'Tick one.';
  });
</script>

<div class="question" role="group" aria-label="Question {key.slice(1)}">
  <p><b>Question {key.slice(1)}.</b> <Inlines inlines={question} /></p>
  {#if kind === 'choice'}
    <p class="options">
      {#each options as { label, isRight }, index (index)}
        {@const isTicked = isSolved && isRight}
        <span>
          <i role="img" aria-label={isTicked ? 'right' : 'blank'} class:isTicked></i>
          {label}
        </span>
      {/each}
      <span class="small muted">{advice}</span>
    </p>
  {:else if target}
    <p class="options">
      <Result text={target.finding} isAsked={!isSolved} />
      {#if target.tolerance > 0}<span class="small muted">
          to within {toleranceInWords(target)}
        </span>{/if}
    </p>
  {:else}
    {#each { length: 3 }}<div class="line"></div>{/each}
  {/if}
</div>

<style>
  .question {
    margin-block: 0.6rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--rule);
    border-radius: 6px;
    break-inside: avoid;
  }

  .options {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.4rem 1.4rem;
    margin-top: 0.4rem;
  }

  i {
    display: inline-block;
    width: 0.85em;
    height: 0.85em;
    border: 1px solid var(--ink);
  }

  .isTicked {
    background: var(--ink);
  }

  .line {
    height: 2rem;
    border-bottom: 1px solid var(--rule);
  }
</style>
