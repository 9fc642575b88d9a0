<!--
@component
An open question's controls. They are no form, since a course site's frame can stop forms from being sent.
-->
<script lang="ts">
  import { MOST_ANSWER_LENGTH } from '../../shared/lessons/answers.ts';
  import type { Scribble } from '../../shared/lessons/attempt.ts';
  import type { Prediction } from '../../shared/lessons/lesson.ts';
  import { toleranceInWords } from '../../shared/lessons/tolerance.ts';
  import { course } from '../state/course.svelte.ts';
  import { givenBy } from './given.ts';

  const { prediction }: { prediction: Prediction } = $props();

  const { key, kind, options, isMultiple, target } = $derived(prediction);
  const {
    chosen = [],
    typed = '',
    at = 0,
  } = $derived<Partial<Scribble>>(course.workbook.attempt.scribbles[key] ?? {});
  const { answer, fault } = $derived(givenBy(prediction, { chosen, typed }));
  /** An essay that has words is handed in with Answer. Show me would throw them away. */
  const canGiveUp = $derived(course.isAssessed && !(kind === 'text' && answer));
  /** Any move withdraws the offer. */
  let isGivingUp = $derived.by(() => {
    void course.place;
    return false;
  });

  const advice = $derived.by(() => {
    if (kind === 'text') return 'In your own words. Once you press Answer, they stay as they are.';
    const once = course.isAssessed ? ' You have one try.' : '';
    if (!target) return (isMultiple ? 'Choose all that apply.' : 'Choose one.') + once;
    return `A number${target.tolerance > 0 ? `, to within ${toleranceInWords(target)}` : ''}.${once}`;
  });

  function change(part: Partial<Scribble>): void {
    isGivingUp = false;
    course.workbook.scribble(key, { chosen, typed, ...part, at: Math.max(Date.now(), at + 1) });
  }

  function toggle(index: number): void {
    const others = isMultiple ? chosen.filter((other) => other !== index) : [];
    change({ chosen: isMultiple && chosen.includes(index) ? others : [...others, index] });
  }

  function check(): void {
    if (answer) course.settle(key, answer);
  }

  /** The first half of a double click can bring a button under the pointer. The second must not press it. */
  const deliberate =
    (act: () => void) =>
    ({ detail }: MouseEvent): void => {
      if (detail < 2) act();
    };
</script>

{#if kind === 'text'}
  <textarea
    aria-label="Your answer"
    rows="4"
    maxlength={MOST_ANSWER_LENGTH}
    bind:value={() => typed, (text) => change({ typed: text })}></textarea>
{:else if kind === 'number'}
  <!-- No decimal keypad: an iPhone's has no minus, and only its region's separator. -->
  <input
    aria-label="Your answer"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    maxlength="100"
    bind:value={() => typed, (text) => change({ typed: text })}
    onkeydown={({ key, isComposing }) => key === 'Enter' && !isComposing && check()}
  />
{:else}
  <div class="row options">
    {#each options as { label }, index (index)}
      <button aria-pressed={chosen.includes(index)} onclick={() => toggle(index)}>{label}</button>
    {/each}
  </div>
{/if}
<div class="row">
  <span class="grow small" class:muted={!fault} class:bad={fault} aria-live="polite">
    {fault ?? advice}
  </span>
  {#if canGiveUp}
    <button
      class="link small"
      aria-expanded={isGivingUp}
      onclick={() => (isGivingUp = !isGivingUp)}
    >
      Show me
    </button>
  {/if}
  <button class="primary" disabled={!answer} onclick={deliberate(check)}>
    {kind === 'text' ? 'Answer' : 'Check'}
  </button>
</div>
{#if isGivingUp}
  <div class="row cost" {@attach (row) => row.scrollIntoView({ block: 'nearest' })}>
    <span class="grow small">
      {kind === 'text' ? 'You could then not answer it.' : 'It then earns no mark, for good.'}
    </span>
    <button onclick={() => (isGivingUp = false)}>Keep trying</button>
    <button onclick={deliberate(() => course.settle(key, { kind: 'shown' }))}>
      Give up and show me
    </button>
  </div>
{/if}

<style>
  .options,
  .cost {
    flex-wrap: wrap;
    gap: 0.35rem;
  }

  .options button {
    min-width: 2.6rem;
    border-color: var(--rule);
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .cost {
    justify-content: end;
    padding-top: 0.45rem;
    border-top: 1px solid var(--line);
  }

  .cost span {
    flex-basis: 100%;
  }
</style>
