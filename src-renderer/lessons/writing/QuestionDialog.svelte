<script lang="ts">
  import Dialog from '../../widgets/Dialog.svelte';
  import InsertValue from './InsertValue.svelte';
  import OptionRows from './OptionRows.svelte';
  import {
    canAsk,
    KIND_NAMES,
    KINDS,
    lackIn,
    type Moment,
    type QuestionForm,
    tokenOf,
    wordsOf,
  } from './questions.ts';
  import ValueOptions from './ValueOptions.svelte';

  interface Props {
    form: QuestionForm;
    moment: Moment;
    varies: boolean;
    /** Gives the reason, if the question could not be added. */
    onadd: () => Promise<string | null>;
    onclose: () => void;
  }

  let { form = $bindable(), moment, varies, onadd, onclose }: Props = $props();

  const { kind } = $derived(form);
  let box: HTMLTextAreaElement;
  let fault = $state<string | null>(null);
  let isAdding = $state(false);

  const advice = $derived.by(() => {
    if (kind === 'text') return 'You read the answers, and score them when you mark.';
    if (kind !== 'choice') return 'The lab works out the right answer from the run.';
    return varies
      ? 'The lab cannot check your answer, and it must hold for every student’s numbers.'
      : 'Tick one option or several. The lab cannot check your answer.';
  });

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isAdding = true;
    fault = lackIn(form, moment) ?? (await onadd());
    isAdding = false;
  }

  function insert(token: string): void {
    box.setRangeText(token, box.selectionStart, box.selectionEnd, 'end');
    form.words = box.value;
    box.focus();
  }
</script>

<Dialog title="Add a question" width={36} {onclose}>
  <form class="stack" onsubmit={add} oninput={() => (fault = null)}>
    <select aria-label="Kind of question" data-first bind:value={form.kind}>
      {#each KINDS as one (one)}
        {@const isOffered = canAsk(one, moment)}
        <option value={one} disabled={!isOffered}>
          {KIND_NAMES[one]}{isOffered ? '' : ' (not at this moment)'}
        </option>
      {/each}
    </select>

    {#if kind === 'number'}
      <div class="row">
        <select class="grow" aria-label="The right answer" bind:value={form.value}>
          <ValueOptions values={moment.values} />
        </select>
        <label>within <input class="short" inputmode="decimal" bind:value={form.within} /></label>
        <select aria-label="Kind of tolerance" bind:value={form.isRelative}>
          <option value={true}>%</option>
          <option value={false}>either way</option>
        </select>
      </div>
    {:else if kind === 'falls' || kind === 'resets'}
      <label>
        Vertex
        <select bind:value={form.vertex}>
          {#each moment.banded as { vertex, label } (vertex)}
            <option value={vertex}>{label}</option>
          {/each}
        </select>
      </label>
    {:else if kind === 'breaks'}
      <label>
        Claimed ratio <input class="short" inputmode="decimal" bind:value={form.ratio} />
      </label>
    {/if}

    <textarea
      bind:this={box}
      aria-label="Question"
      placeholder="Your question"
      rows="2"
      value={wordsOf(form, moment)}
      oninput={() => (form.words = box.value)}></textarea>
    <div class="small">
      <InsertValue values={moment.values} onpick={(value) => insert(tokenOf(value))} />
    </div>

    {#if kind === 'choice' || kind === 'largest' || kind === 'positive'}
      <OptionRows
        bind:options={form.options}
        isAuthored={kind === 'choice'}
        values={moment.values}
      />
    {/if}

    <div class="row">
      <p class="grow small" class:bad={fault} class:muted={!fault} role="status">
        {fault ?? advice}
      </p>
      <button class="primary" disabled={isAdding}>Add</button>
    </div>
  </form>
</Dialog>

<style>
  .short {
    width: 4.5em;
  }

  select.grow {
    flex: 1 1 0;
  }

  textarea {
    resize: vertical;
  }
</style>
