<script lang="ts">
  import { course } from '../state/course.svelte.ts';
  import { marking } from '../state/marking.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import LessonList from './LessonList.svelte';
  import LessonScreen from './LessonScreen.svelte';
  import MarksView from './marking/MarksView.svelte';

  /** Asking works wherever the file is, and on network drives a watch does not. */
  const RELOAD_MS = 1500;

  $effect(() => {
    const timer = setInterval(() => writer.refresh(), RELOAD_MS);
    return () => clearInterval(timer);
  });
</script>

{#if course.isOpen}
  <LessonScreen />
{:else if marking.marks}
  <MarksView marks={marking.marks} />
{:else}
  <LessonList />
{/if}
