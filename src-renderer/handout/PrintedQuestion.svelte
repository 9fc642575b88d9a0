<script lang="ts">
  import type { Prediction } from '../../shared/lesson.ts';
  import Inlines from '../text/Inlines.svelte';

  const { prediction }: { prediction: Prediction } = $props();

  const { key, kind, question, options, isMultiple } = $derived(prediction);
</script>

<div class="question" role="group" aria-label="Question {key.slice(1)}">
  <p><b>Question {key.slice(1)}.</b> <Inlines inlines={question} /></p>
  {#if kind === 'choice'}
    <p class="options">
      {#each options as { label }, index (index)}<span><i></i> {label}</span>{/each}
      <span class="small muted">{isMultiple ? 'Tick all that apply.' : 'Tick one.'}</span>
    </p>
  {:else}
    <div class="line" class:short={kind === 'number'}></div>
    {#if kind === 'text'}<div class="line"></div>
      <div class="line"></div>{/if}
  {/if}
</div>

<style>
  .question {
    margin-block: 0.6rem;
    padding: 0.6rem 0.8rem;
    border: 1px solid var(--rule);
    border-radius: 6px;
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

  .line {
    height: 2rem;
    border-bottom: 1px solid var(--rule);
  }

  .short {
    width: 8rem;
  }
</style>
