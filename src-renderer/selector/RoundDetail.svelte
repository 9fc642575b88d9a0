<script lang="ts">
  import { untrack } from 'svelte';
  import type { Round } from '../../shared/run/run-reader.ts';
  import type { PlayedRound, RoundSettings } from '../../shared/frames/rounds.ts';
  import Figure from '../figure/Figure.svelte';
  import { hueOf } from '../terms/hue.ts';
  import { fitted } from '../figure/measure.ts';
  import { Choices } from '../scene/choices.svelte.ts';
  import { ROUND_STORIES } from '../drawings/algorithms/stories.ts';
  import WinSequence from '../drawings/lanes/WinSequence.svelte';
  import { say } from '../text/rich.ts';
  import RichText from '../text/RichText.svelte';

  interface Props {
    rounds: PlayedRound[];
    current: number;
    elements: string[];
    element: number;
    settings: RoundSettings;
    onstep: (by: number) => unknown;
  }

  const { rounds, current, elements, element, settings, onstep }: Props = $props();

  const story = $derived(ROUND_STORIES[settings.algorithm]);
  const round = $derived(rounds[current]);
  const { title, sentences } = $derived(story.narrate(round, `round ${current + 1}`));

  const roundsOf = (vertex: number, count: number): Round[] =>
    rounds.slice(0, count).flatMap(({ contenders, winner }, arrival) => {
      const own = contenders.find((one) => one.vertex === vertex);
      return own ? [{ ...own, arrival, label: String(arrival + 1), won: winner === vertex }] : [];
    });
  const used = $derived(roundsOf(element, current + 1));

  const choices = new Choices();
  $effect.pre(() => {
    void round;
    untrack(() => choices.closeDetails());
  });
  const drawing = $derived(
    story.draw(
      { round, settings, lastRound: (vertex) => roundsOf(vertex, current).at(-1) },
      choices,
    ),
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
        <drawing.Part {...drawing.props} {width} {height} />
      {/snippet}
      {#snippet controls()}
        {#each story.controls?.(round, choices) ?? [] as control, index (index)}<control.Part
            {...control.props}
          />{/each}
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
            isLit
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

  .grow {
    --tools-right: 6rem;
  }

  .sequence {
    height: 7.5rem;
  }
</style>
