<script lang="ts">
  import { ANSWERS_ALREADY_GIVEN } from '../../shared/requests/hand-out-requests.ts';
  import { plural } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { course } from '../state/course.svelte.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { offeredLessons } from '../state/lesson-list.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';

  const lessons = new Query(offeredLessons);
  const all = $derived(lessons.value?.map(({ id }) => id) ?? []);
  const openId = $derived(course.isOpen ? course.place.lesson.id : null);
  let ticked = $derived(openId === null ? all : [openId]);
  const ids = $derived(all.filter((id) => ticked.includes(id)));

  const checking = new Query(
    () => (ids.length > 0 ? ask('checkHandOut', { ids }) : null),
    () => writer.draft,
  );
  const checks = $derived(checking.value?.filter(({ id }) => ids.includes(id)) ?? []);
  const changed = $derived(checks.filter(({ changes }) => changes.length > 0));
  // The button waits for the check, so that no warning can come after the click.
  const isReady = $derived(
    ids.length > 0 && !checking.isOutdated && checks.every(({ fault }) => fault === null),
  );

  function save(): void {
    void lab.command('exportLessons', { ids });
    ui.closeDialog();
  }
</script>

<Dialog title="Hand out" width={44} onclose={ui.closeDialog}>
  <p class="muted">One web page that works offline, without your own answers or progress.</p>
  <div class="choices" role="group" aria-label="Lessons to hand out">
    {#each lessons.value ?? [] as { id, title } (id)}
      <label><input type="checkbox" value={id} bind:group={ticked} /> {title}</label>
    {/each}
  </div>
  {#each checks as { id, fault, aboutSets } (id)}
    {#if fault}<p class="bad" role="alert">{fault}</p>{/if}
    {#if aboutSets.length > 0}<p role="status">{aboutSets.join(' ')}</p>{/if}
  {/each}
  {#if changed.length > 0}
    <div class="warning" role="alert">
      {#each changed as { id, title, changes } (id)}
        <strong>The questions of “{title}” differ from its last hand-out.</strong>
        <ul>
          {#each changes as { kind, number, question } (`${kind} ${number}`)}
            <li>Question {number} is {kind}: <span class="muted">{question}</span></li>
          {/each}
        </ul>
      {/each}
      <p>{ANSWERS_ALREADY_GIVEN}</p>
    </div>
  {/if}
  <p class="muted small">
    A course site’s preview may not run the page, so tell students to download it and open it in a
    browser. An iPhone or iPad needs a web link to it.
  </p>
  <div class="row">
    <button onclick={() => (ticked = all)}>All</button>
    <button onclick={() => (ticked = [])}>None</button>
    <span class="grow"></span>
    <button class="primary" disabled={!isReady} onclick={save}>
      Hand out {plural(ids.length, 'lesson')}…
    </button>
  </div>
</Dialog>

<style>
  .choices,
  .warning {
    display: grid;
    gap: 0.4rem;
    overflow-wrap: anywhere;
  }

  .choices {
    grid-template-columns: 1fr 1fr;
  }

  .warning {
    padding: 0.6rem 0.8rem;
    border-left: 3px solid var(--gold);
    background: var(--panel);
  }

  ul {
    margin: 0;
    padding-left: 1.2rem;
  }
</style>
