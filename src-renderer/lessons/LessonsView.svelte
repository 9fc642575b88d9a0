<script lang="ts">
  import { course } from '../state/course.svelte.ts';
  import LessonList from './LessonList.svelte';
  import LessonScreen from './LessonScreen.svelte';
</script>

{#if course.isOpen}<LessonScreen />{:else}<LessonList />{/if}
