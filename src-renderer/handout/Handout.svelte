<script lang="ts">
  import { showsLessons } from '../state/handout.svelte.ts';
  import LessonsHandout from './LessonsHandout.svelte';
  import SessionHandout from './SessionHandout.svelte';
</script>

{#if showsLessons()}<LessonsHandout />{:else}<SessionHandout />{/if}
