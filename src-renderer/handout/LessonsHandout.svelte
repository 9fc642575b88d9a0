<script lang="ts">
  import { canEdit } from '../host/bridge.ts';
  import { course } from '../state/course.svelte.ts';
  import { offeredLessons } from '../state/lesson-list.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import PrintedLesson from './PrintedLesson.svelte';
  import Sheet from './Sheet.svelte';

  ui.hidesCoins = false;

  const lessons = new Query(offeredLessons);
  /** Null stands for all of them. */
  let chosen = $state(course.isOpen ? course.place.lesson.id : null);
  let hasAnswers = $state(false);
  const shown = $derived(lessons.value?.filter(({ id }) => chosen === null || id === chosen));
</script>

<Sheet back="lessons">
  {#snippet options()}
    <select aria-label="Lesson to print" bind:value={chosen}>
      <option value={null}>All lessons</option>
      {#each lessons.value ?? [] as { id, title } (id)}<option value={id}>{title}</option>{/each}
    </select>
    <label class="grow">
      <input type="checkbox" bind:checked={hasAnswers} /> Add the answers and their reasons{canEdit
        ? ''
        : ', where you have answered'}
    </label>
  {/snippet}

  {#each shown ?? [] as { id } (id)}
    <PrintedLesson {id} {hasAnswers} />
  {/each}
</Sheet>

<style>
  select {
    max-width: 20rem;
  }
</style>
