<script lang="ts">
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import type { PlayedRound } from '../../shared/frames/rounds.ts';
  import type { Settings } from '../../shared/run/settings.ts';
  import Figure from '../figure/Figure.svelte';
  import { hueOf } from '../figure/hue.ts';
  import { fitted } from '../figure/measure.ts';
  import ExchangeFigure from '../step/figures/ExchangeFigure.svelte';
  import ForestFigure from '../step/figures/ForestFigure.svelte';
  import TournamentFigure from '../step/figures/TournamentFigure.svelte';
  import { inherit } from '../step/narration/forest.ts';
  import { exchange, tournament } from '../step/narration/selectors.ts';
  import WinSequence from '../step/stage/WinSequence.svelte';
  import { say } from '../text/rich.ts';
  import RichText from '../text/RichText.svelte';

  interface Props {
    rounds: PlayedRound[];
    current: number;
    elements: string[];
    element: number;
    settings: Settings;
    onstep: (by: number) => unknown;
  }

  const { rounds, current, elements, element, settings, onstep }: Props = $props();

  const { selector } = $derived(TRAITS[settings.algorithm]);
  const narrator = $derived(
    selector === 'leads' ? inherit : selector === 'tags' ? exchange : tournament,
  );
  const round = $derived(rounds[current]);
  const { title, sentences } = $derived(narrator(round, `round ${current + 1}`));
  const used = $derived(
    rounds.slice(0, current + 1).flatMap(({ contenders, winner }, arrival) => {
      const own = contenders.find(({ vertex }) => vertex === element);
      return own ? [{ ...own, arrival, label: String(arrival + 1), won: winner === element }] : [];
    }),
  );
</script>

<section class="stack" aria-label="This round">
  <div class="row">
    <h2 class="grow clipped">{title}</h2>
    <button aria-label="Previous round" disabled={current === 0} onclick={() => onstep(-1)}>
      ←
    </button>
    <button
      aria-label="Next round"
      disabled={current === rounds.length - 1}
      onclick={() => onstep(1)}
    >
      →
    </button>
  </div>
  <div class="grow">
    <Figure {title} id="main">
      {#snippet children(width, height)}
        {#if selector === 'leads'}
          <ForestFigure {round} {width} {height} />
        {:else if selector === 'tags'}
          <ExchangeFigure {round} {width} {height} />
        {:else}
          {#key round}<TournamentFigure {round} {settings} {width} {height} />{/key}
        {/if}
      {/snippet}
    </Figure>
  </div>
  <p aria-live="polite"><RichText text={sentences.flatMap((sentence) => say`${sentence} `)} /></p>
  <div class="sequence">
    <Figure title="The rounds of {elements[element] ?? ''} so far" enlargedHeight={160}>
      {#snippet children(width, height)}
        <g style:color={hueOf(element)}>
          <text class="note" y="8">
            <tspan class="hue strong">{fitted(elements[element] ?? '', width / 2)}</tspan> so far, by
            round
          </text>
          <WinSequence
            vertex={element}
            sequence={{ rounds: used, upcoming: [] }}
            column={{ left: 4, right: width }}
            top={22}
            height={height - 42}
            isCompact={false}
            arrival={current}
            fadesIn
            drawn={0}
            peeks={false}
          />
        </g>
      {/snippet}
    </Figure>
  </div>
</section>

<style>
  section {
    gap: 0.5rem;
    padding: 0.8rem 1.3rem;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  p {
    min-height: 5.9rem;
  }

  .sequence {
    height: 7.5rem;
  }
</style>
