<script lang="ts">
  import { MOST_ANSWER_LENGTH, type StudentAnswer, verdictOn } from '../../shared/answers.ts';
  import type { Prediction } from '../../shared/lesson.ts';
  import { num } from '../../shared/numbers.ts';
  import Inlines from '../text/Inlines.svelte';
  import { parseNumber } from '../widgets/parse-number.ts';

  interface Props {
    prediction: Prediction;
    isOpen: boolean;
    /** The latest one. */
    answer: StudentAnswer | undefined;
    /** Whether an answer has been recorded, so that another is only practice. */
    isAnswered: boolean;
    onanswer: (answer: StudentAnswer) => void;
  }

  const { prediction, isOpen, answer, isAnswered, onanswer }: Props = $props();

  const { kind, question, options, isMultiple, target } = $derived(prediction);
  let chosen = $state<number[]>([]);
  let typed = $state('');

  const VERDICTS = {
    right: { words: 'You were right.', tone: 'good' },
    partly: { words: 'Partly right.', tone: 'partly' },
    wrong: { words: 'Not this time.', tone: 'muted' },
  };
  const verdict = $derived(verdictOn(prediction, answer));

  /** Null until there is something to check. */
  const given: StudentAnswer | null = $derived.by(() => {
    if (kind === 'choice')
      return isMultiple || chosen.length > 0
        ? { kind, chosen: [...chosen].sort((left, right) => left - right) }
        : null;
    if (kind === 'text') return typed.trim() === '' ? null : { kind, text: typed.trim() };
    const value = parseNumber(typed.replace('−', '-'));
    return value !== null && Number.isFinite(value) ? { kind, value } : null;
  });

  const advice = $derived.by(() => {
    if (isAnswered) return 'Only your first answer is kept.';
    if (kind === 'text') return 'In your own words.';
    if (target)
      return target.tolerance > 0
        ? `A number, to within ${num(target.tolerance, 3)}.`
        : 'A number.';
    return isMultiple ? 'Choose all that apply.' : 'Choose one.';
  });

  function remarkOn(index: number): string {
    const { isRight } = options[index];
    if (answer?.kind === 'choice' && answer.chosen.includes(index))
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

  function check(event: SubmitEvent): void {
    event.preventDefault();
    if (given) onanswer(given);
  }
</script>

<form class="prediction" role="group" aria-label="Prediction" onsubmit={check}>
  <p><b>{kind === 'text' ? 'Explain.' : 'Predict.'}</b> <Inlines inlines={question} /></p>
  {#if isOpen}
    {#if kind === 'text'}
      <textarea aria-label="Your answer" rows="3" maxlength={MOST_ANSWER_LENGTH} bind:value={typed}
      ></textarea>
    {:else if kind === 'number'}
      <input aria-label="Your answer" inputmode="decimal" autocomplete="off" bind:value={typed} />
    {:else}
      <div class="row options">
        {#each options as { label }, index (index)}
          <button type="button" aria-pressed={chosen.includes(index)} onclick={() => toggle(index)}>
            {label}
          </button>
        {/each}
      </div>
    {/if}
    <div class="row">
      <span class="grow small muted">{advice}</span>
      <button class="primary" disabled={!given}>{kind === 'text' ? 'Answer' : 'Check'}</button>
    </div>
  {:else if kind === 'text'}
    <p class="small written">
      {answer?.kind === 'text' ? answer.text : 'Not answered. Go back to write an answer.'}
    </p>
  {:else}
    {#if verdict}<p class={VERDICTS[verdict].tone}><b>{VERDICTS[verdict].words}</b></p>{/if}
    {#if target}
      <p class="small">
        It is <b>{target.finding}</b>.{answer?.kind === 'number'
          ? ` You said ${num(answer.value, 7)}.`
          : ''}
      </p>
    {:else}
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
  {/if}
</form>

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

  .written {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .partly {
    color: var(--warn);
  }

  b {
    font-weight: 620;
  }
</style>
