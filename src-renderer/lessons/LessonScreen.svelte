<script lang="ts">
  import { course } from '../state/course.svelte.ts';
  import { provideScene } from '../state/scene.ts';
  import { ui } from '../state/ui.svelte.ts';
  import PhaseFigure from '../step/figures/PhaseFigure.svelte';
  import Ledger from '../step/ledger/Ledger.svelte';
  import SlackTable from '../step/ledger/SlackTable.svelte';
  import { narrate } from '../step/narration/narrate.ts';
  import Stage from '../step/stage/Stage.svelte';
  import Transport from '../step/timeline/Transport.svelte';
  import TheoryPanel from '../theory/TheoryPanel.svelte';
  import LessonText from './LessonText.svelte';
  import Spotlight from './Spotlight.svelte';

  provideScene(course);
  ui.hidesCoins = false;
  course.isAway = false;

  const { page, beat, frame } = $derived(course);
  const { title } = $derived(narrate(frame));
  const showsRun = $derived(beat.figure === 'phase' || beat.figure === 'slack');
  const wants = (...parts: string[]): boolean =>
    beat.highlights.some((part) => parts.includes(part));
  /** At a projector's type size there is room for one picture: the one that is talked about. */
  const only = $derived.by(() => {
    if (!ui.isPresenting) return null;
    if (wants('ledger')) return 'ledger';
    return wants('figure', 'offers', 'level', 'shares', 'balance') ? 'figure' : 'stage';
  });
</script>

<div class="lesson">
  <Spotlight parts={frame.tick === beat.tick ? beat.highlights : []} focus={beat.focus} {frame}>
    {#if beat.figure !== 'phase' && beat.figure !== 'slack'}
      <div class="theory"><TheoryPanel figure={beat.figure} settings={frame.settings} /></div>
    {:else}
      <div class="run">
        {#if only !== 'figure'}<Stage hidden={page.hidden} />{/if}
        {#if only !== 'stage'}
          <div
            class="below"
            class:alone={only === 'figure'}
            class:slim={only === 'ledger'}
            class:tall={beat.figure === 'slack'}
          >
            {#if beat.figure === 'slack'}
              <div class="grow" data-part="figure"><SlackTable /></div>
            {:else}
              {#if only !== 'ledger'}
                <div class="phase">
                  <h3 class="clipped">{title}</h3>
                  <div class="picture"><PhaseFigure {title} /></div>
                </div>
              {/if}
              {#if only !== 'figure'}<div class="grow">
                  {#if wants('ledger') || !page.hidden.includes('ledger')}<Ledger />{/if}
                </div>{/if}
            {/if}
          </div>
        {/if}
      </div>
    {/if}
  </Spotlight>
  <LessonText />
  {#if showsRun && !ui.isPresenting}<div class="bottom"><Transport /></div>{/if}
</div>

<style>
  .lesson {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .theory {
    height: 100%;
    padding: 1rem 1.4rem;
    font-size: max(1rem, 2.3vh);
  }

  .run {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .below {
    display: flex;
    gap: 1.6rem;
    height: max(18.5rem, 40%);
    padding: 0.6rem 1rem;
    border-top: 1px solid var(--line);
  }

  .below.tall {
    height: 50%;
  }

  .below.alone {
    height: 100%;
  }

  .below.slim {
    height: auto;
  }

  .phase {
    display: flex;
    flex: 1.15;
    flex-direction: column;
    gap: 0.3rem;
    min-width: 0;
  }

  .picture {
    position: relative;
    flex: 1;
  }

  .bottom {
    grid-column: 1 / -1;
  }
</style>
