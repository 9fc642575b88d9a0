<!--
@component
Where on the map of the proof a page is, with the way into its side trip or out of it.
-->
<script lang="ts">
  import Network from '@lucide/svelte/icons/network';
  import { CLAIMS } from '../../../shared/lessons/claims.ts';
  import { pagesOf } from '../../../shared/lessons/course-map.ts';
  import { course } from '../../state/course.svelte.ts';
  import { guide } from '../../state/guide.svelte.ts';

  const { lesson, page } = $derived(course.place);
  const { claim } = $derived(lesson.outline[page]);
  const proof = $derived(claim && !lesson.isAside ? pagesOf(guide.lessons, claim).proof : null);
  const { wayBack } = $derived(guide);
</script>

{#if claim || wayBack}
  <p class="small">
    {#if claim}<button
        class="link where"
        data-tip="Open the map of the proof"
        onclick={() => (course.showsMap = true)}
      >
        <Network size="1em" aria-hidden="true" />
        <span><span class="for-readers">On the map:</span> {CLAIMS[claim].title}</span>
      </button>{/if}
    {#if proof}
      <button
        class="link"
        data-tip="The main path takes this on trust"
        onclick={() => guide.visit(proof)}
      >
        Side trip: its proof
      </button>
    {:else if wayBack}
      <button class="link" data-tip={wayBack.title} onclick={wayBack.take}>{wayBack.label}</button>
    {/if}
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8rem;
    line-height: 1.25;
  }

  button {
    min-height: 1.75rem;
  }

  button.where,
  button.where:hover:enabled {
    color: var(--muted);
    text-align: left;
    white-space: normal;
  }

  .where :global(svg) {
    flex: none;
  }
</style>
