<!--
@component
Under the clocks, in place of a win sequence: a vertex's latest shares end to end, with its points.
-->
<script lang="ts">
  import { cumsum, scaleLinear } from 'd3';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { waitOf } from '../../../shared/run/clocks.ts';
  import type { TakenStretch } from '../../../shared/run/run-reader.ts';
  import { star } from '../../figure/glyphs.ts';
  import { textWidth } from '../../figure/measure.ts';
  import { box, horizontal } from '../../figure/paths.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import type { Column } from './layout.ts';
  import PoissonPoints from './PoissonPoints.svelte';
  import { roundName } from './rows.ts';

  interface Props {
    timeline: TakenStretch[];
    column: Column;
    top: number;
    height: number;
    isCompact: boolean;
    isLit: boolean;
    /** The current arrival. */
    arrival: number;
  }

  const { timeline, column, top, height, isCompact, isLit, arrival }: Props = $props();

  /** In shares: how much is in sight, and how much of that lies before the first stretch. */
  const [SPAN, LEAD_IN] = [1.7, 0.25];
  const [TALLEST, STAR] = [40, 12];

  const ends = $derived(cumsum(timeline, ({ share }) => share));
  const from = $derived(Math.max(-LEAD_IN, (ends.at(-1) ?? 0) - SPAN));
  const x = $derived(scaleLinear([from, from + SPAN], [column.left, column.right]));
  const shown = $derived(
    timeline
      .map((taken, index) => ({ ...taken, start: ends[index] - taken.share, end: ends[index] }))
      .filter(({ end }) => end > from)
      .map((taken) => ({ ...taken, left: x(Math.max(from, taken.start)), right: x(taken.end) })),
  );
  const bottom = $derived(top + height);
  const rim = $derived(bottom - Math.min(TALLEST, height));
  const isCurrent = $derived(isLit && timeline.at(-1)?.arrival === arrival);
  const pathOf = (stretches: typeof shown): string =>
    stretches.map(({ left, right }) => box(left, rim, right, bottom)).join('');

  function describe(taken: TakenStretch): string {
    const wait = waitOf(taken);
    return [
      `${taken.label}: ${taken.won ? 'won' : 'lost'}`,
      `share ${exact(taken.share)}`,
      wait === null ? 'no point, so no score' : `wait ${exact(wait)}`,
      `clock ${exact(taken.clock)}`,
    ].join('\n');
  }
</script>

<g data-part="sequence">
  <g class:quiet={!isLit}>
    {#if shown.length === 0}<path
        class="grid"
        d={horizontal(bottom, column.left, column.right)}
      />{/if}
    <path class="outline" d={pathOf(shown)} />
    {#if isCurrent}<path class="tint" d={pathOf(shown.slice(-1))} />{/if}
    <PoissonPoints
      stretches={shown}
      {x}
      y={(rim + bottom) / 2}
      left={column.left}
      radius={Math.min(2.8, height / 5)}
      stressesLast={isCurrent}
    />
    <path
      class="plain hue"
      d={shown
        .flatMap(({ won, left, right }) => (won ? star((left + right) / 2, rim - STAR / 2, 5) : []))
        .join('')}
    />
  </g>
  {#each shown as taken, place (place)}
    {@const { vertex, left, right } = taken}
    {@const name = roundName(taken)}
    <path
      class="halo"
      d={box(left, rim, right, bottom + (isCompact ? 0 : 17))}
      {...mark({ vertex, arrival: taken.arrival, tip: describe(taken) })}
    />
    {#if isLit && !isCompact && textWidth(name) <= right - left}
      <text
        class="middle {taken.arrival === arrival ? 'strong' : 'tick'}"
        x={(left + right) / 2}
        y={bottom + 11}
      >
        {name}
      </text>
    {/if}
  {/each}
</g>
