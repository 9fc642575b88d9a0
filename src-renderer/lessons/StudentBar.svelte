<!--
@component
In a handed-out page: whose work this is. Someone who only reads, and is the first to, never sees it.
-->
<script lang="ts">
  import type { Student } from '../../shared/lessons/attempt.ts';
  import type { Reader } from '../../shared/lessons/readers.ts';
  import { shortened } from '../../shared/run/words.ts';
  import { desk } from '../state/desk.svelte.ts';
  import StudentForm from './StudentForm.svelte';

  /** Not at the first tick of an option: the bar would then push the options from under the pointer. */
  const { hasAnswers = false }: { hasAnswers?: boolean } = $props();

  const { student, offers } = $derived(desk);
  let asking = $state<'another' | 'correction' | null>(null);

  const nameOf = ({ name, id }: Student): string =>
    shortened(name, 30) + (id && ` (${shortened(id, 20)})`);

  function offerOf(reader: Reader): string {
    if (reader.name) return `Continue as ${nameOf(reader)}`;
    const when = new Date(reader.workedAt).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return `Continue the unnamed work${reader.workedAt > 0 ? ` of ${when}` : ''}`;
  }

  function say(said: Student): void {
    if (asking === 'another') desk.beginAs(said);
    else desk.sign(said);
    asking = null;
  }
</script>

{#if desk.isShared && (!student || student.name || hasAnswers || !desk.isStoring)}
  <section class="stack small" class:boxed={!student || asking} aria-label="Whose work">
    {#if asking}
      <p>
        {asking === 'another'
          ? 'The work that is here stays with its owner. If you have worked here before, the same name and id bring yours back.'
          : 'The answers given so far go with this name.'}
      </p>
      <StudentForm
        student={asking === 'another' ? null : student}
        action={asking === 'another' ? 'Start' : 'This is my work'}
        onsay={say}
      >
        <button class="quiet" onclick={() => (asking = null)}>Cancel</button>
      </StudentForm>
    {:else if !student}
      <div class="row">
        {#each offers as offer (offer.key)}
          <button onclick={() => desk.continueAs(offer.key)}>{offerOf(offer)}</button>
        {/each}
        <button onclick={() => (asking = 'another')}>Someone else</button>
      </div>
    {:else if student.name || hasAnswers}
      <div class="row">
        <span class="grow clipped muted">
          {student.name ? `Working as ${nameOf(student)}` : 'This work has no name yet'}
        </span>
        <button class="link" onclick={() => (asking = 'correction')}>
          {student.name ? 'Fix a typo' : 'Add mine'}
        </button>
        <button class="link" onclick={() => (asking = 'another')}>Someone else</button>
      </div>
    {/if}
    {#if !desk.isStoring}
      <p class="bad" role="status">
        This browser is not keeping your work. Save or copy your answers before you close or reload
        the page.
      </p>
    {/if}
  </section>
{/if}

<style>
  section {
    gap: 0.4rem;
  }

  .boxed {
    padding: 0.5rem 0.7rem;
    border: 1px solid var(--accent);
    border-radius: 8px;
    background: var(--paper);
  }

  .boxed > .row {
    flex-wrap: wrap;
  }

  .boxed > .row > button {
    white-space: normal;
  }
</style>
