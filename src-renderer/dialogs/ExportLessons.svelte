<script lang="ts">
  import { plural } from '../../shared/words.ts';
  import { ask } from '../state/ask.ts';
  import { course } from '../state/course.svelte.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';

  const lessons = new Query(() => ask('lessons', {}));
  const all = $derived(lessons.value?.map(({ id }) => id) ?? []);
  let ticked = $derived(course.isOpen ? [course.place.lesson.id] : all);
  const ids = $derived(all.filter((id) => ticked.includes(id)));

  function save(): void {
    void lab.command('exportLessons', { ids });
    ui.closeDialog();
  }
</script>

<Dialog title="Export lessons" width={34} onclose={ui.closeDialog}>
  <p class="muted">
    One web page, with live figures, that needs no install and no network. Your own answers and
    progress stay out of it.
  </p>
  <div class="choices" role="group" aria-label="Lessons to export">
    {#each lessons.value ?? [] as { id, title } (id)}
      <label><input type="checkbox" value={id} bind:group={ticked} /> {title}</label>
    {/each}
  </div>
  <div class="row">
    <button onclick={() => (ticked = all)}>All</button>
    <button onclick={() => (ticked = [])}>None</button>
    <span class="grow"></span>
    <button class="primary" disabled={ids.length === 0} onclick={save}>
      Export {plural(ids.length, 'lesson')}…
    </button>
  </div>
</Dialog>

<style>
  .choices {
    display: grid;
    gap: 0.4rem;
    overflow-wrap: anywhere;
  }
</style>
