<!--
@component
Asks for a name and an id.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MOST_NAME_LENGTH } from '../../shared/lessons/answer-file.ts';
  import type { Student } from '../../shared/lessons/attempt.ts';
  import { course } from '../state/course.svelte.ts';
  import { desk } from '../state/desk.svelte.ts';

  interface Props {
    /** What the fields start with. */
    student?: Student | null;
    action: string;
    onsay: (student: Student) => void;
    /** More buttons. Each is given the student, or null while a field is missing. */
    children?: Snippet<[Student | null]>;
  }

  const { student, action, onsay, children }: Props = $props();

  // Through plain strings, so that typing is kept when the same student is reported again.
  const [knownName, knownId] = $derived([student?.name ?? '', student?.id ?? '']);
  let name = $derived(knownName);
  let id = $derived(knownId);

  const needsId = $derived(desk.isShared && course.isOpen && course.place.lesson.varies);
  const said = $derived(
    name.trim() === '' || (needsId && id.trim() === '')
      ? null
      : { name: name.trim(), id: id.trim() },
  );

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing && said) onsay(said);
  }
</script>

<div class="row">
  <input
    class="name"
    aria-label="Your name"
    placeholder="Your name"
    autocomplete="off"
    maxlength={MOST_NAME_LENGTH}
    bind:value={name}
    {onkeydown}
  />
  <input
    aria-label="Your student id"
    placeholder={needsId ? 'Student id' : 'Student id, if any'}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    maxlength={MOST_NAME_LENGTH}
    bind:value={id}
    {onkeydown}
  />
</div>
<div class="row buttons">
  {@render children?.(said)}
  <button disabled={!said} onclick={() => said && onsay(said)}>{action}</button>
</div>

<style>
  input {
    flex: 1;
    width: 0;
  }

  .name {
    flex: 1.2;
  }

  .buttons {
    flex-wrap: wrap;
    justify-content: end;
  }
</style>
