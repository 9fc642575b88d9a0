<!--
@component
The map of the proof: the claims that the theorem rests on, and what uses what.
-->
<script lang="ts">
  import Figure from '../../figure/Figure.svelte';
  import { openDialog } from '../../screen/open-dialog.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { isNarrow } from '../../screen/widths.ts';
  import { course } from '../../state/course.svelte.ts';
  import { inColumn, inRows } from './layout.ts';
  import MapDrawing from './MapDrawing.svelte';

  const TITLE = 'The map of the proof';

  const here = $derived(
    course.isOpen ? course.place.lesson.outline[course.place.page].claim : null,
  );

  let room: HTMLElement;
  let back: HTMLElement;

  /** The keys that step, and so a presenter's clicker, go from claim to claim. */
  function step(by: number): void {
    const claims = [...room.querySelectorAll<SVGElement>('[data-claim]')];
    const index = claims.findIndex((claim) => claim.parentNode?.contains(document.activeElement));
    claims.at(index < 0 ? Math.min(0, by) : (index + by) % claims.length)?.focus();
  }

  $effect(() => {
    back.focus();
    ui.stepper = step;
    return () => (ui.stepper = null);
  });

  function leaveOnEscape({ key, defaultPrevented }: KeyboardEvent): void {
    if (key === 'Escape' && !defaultPrevented && !openDialog()) course.showsMap = false;
  }
</script>

<svelte:window onkeydown={leaveOnEscape} />

<section aria-label={TITLE}>
  <div class="row top">
    <h2 class="grow">{TITLE}</h2>
    {#if course.isOpen}<button class="link small" onclick={() => course.close()}>
        All lessons
      </button>{/if}
    <button class="small" bind:this={back} onclick={() => (course.showsMap = false)}>
      {course.isOpen ? 'Back to the page' : '‹ Lessons'}
    </button>
  </div>
  <p class="small muted">
    An arrow leads to the claim that uses it. A dashed claim is taken on trust on the main path. A
    circle fills as you read.
  </p>
  <div class="room" bind:this={room}>
    <Figure
      title={TITLE}
      id="main"
      enlargedHeight={420}
      leastWidth={isNarrow.current ? 340 : 800}
      hasTools={!isNarrow.current}
    >
      {#snippet children(width, height)}
        <MapDrawing layout={(isNarrow.current ? inColumn : inRows)(width, height)} {here} />
      {/snippet}
    </Figure>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
    max-width: 96rem;
    height: 100%;
    margin: auto;
    padding: 0.8rem 1.4rem 1rem;
  }

  .top {
    gap: 1rem;
  }

  .room {
    --tools-top: 0;

    flex: 1;
    min-height: 0;
    margin-top: 0.3rem;
    font-size: max(1rem, 2.2vh);
  }

  :global(.presenting) section {
    padding: 0.3rem 1rem 0.5rem;
  }

  /* The presenter's bar has the corner. */
  :global(.presenting) h2 {
    padding-left: 1.2rem;
  }

  @media (max-width: 860px) {
    section {
      padding: 0.4rem 0.6rem;
      overflow-y: auto;
    }

    .room {
      flex: 0 0 62rem;
      font-size: 1.1rem;
    }
  }
</style>
