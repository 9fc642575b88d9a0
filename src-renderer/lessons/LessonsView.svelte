<script lang="ts">
  import { untrack } from 'svelte';
  import { course } from '../state/course.svelte.ts';
  import { desk } from '../state/desk.svelte.ts';
  import { guide } from '../state/guide.svelte.ts';
  import { marking } from '../state/marking.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import LessonList from './LessonList.svelte';
  import LessonScreen from './LessonScreen.svelte';
  import MapScreen from './map/MapScreen.svelte';
  import MarksView from './marking/MarksView.svelte';

  /** Asking works wherever the file is, and on network drives a watch does not. */
  const RELOAD_MS = 1500;

  $effect(() => {
    const timer = setInterval(() => writer.refresh(), RELOAD_MS);
    return () => clearInterval(timer);
  });

  const identity = $derived(desk.identity);
  $effect(() => {
    void identity;
    if (desk.isShared) void untrack(() => course.reopen());
  });

  const openId = $derived(course.isOpen ? course.place.lesson.id : null);
  $effect(() => {
    void [identity, openId, course.showsMap];
    void guide.refresh();
  });

  $effect(() => {
    void ui.isPresenting;
    untrack(refresh);
  });

  function refresh(): void {
    desk.refresh();
    void course.refresh();
  }
</script>

<!-- Another tab may have answered. -->
<svelte:window onstorage={refresh} onfocus={refresh} />

{#if course.showsMap}
  <MapScreen />
{:else if course.isOpen}
  <LessonScreen />
{:else if marking.marks}
  <MarksView marks={marking.marks} />
{:else}
  <LessonList />
{/if}
