<!--
@component
A vertex's shares end to end, each as tall as its edge, and cut by one level. Under each lie the
entries that its round spent, or its Poisson points. A share that stays below the level is a gap.
-->
<script lang="ts">
  import { cumsum, scaleLinear } from 'd3';
  import { greatest, sum } from '../../../shared/basics/arrays.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import { rolesAt, type Spending, type Spent } from '../../../shared/frames/spending.ts';
  import { DUMMY } from '../../../shared/run/step.ts';
  import Handle from '../../figure/Handle.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { box, horizontal } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { entryBars } from '../lanes/entry-bars.ts';
  import PoissonPoints from '../lanes/PoissonPoints.svelte';

  interface Props {
    spending: Spending;
    level: number;
    width: number;
    height: number;
    onlevel: (level: number) => void;
  }

  const { spending, level, width, height, onlevel }: Props = $props();

  const [TOP, MARGIN, CAPTION, POINTS] = [8, 46, 18, 24];
  const VERDICTS = {
    counted: 'It reaches the level, and counts there.',
    gap: 'It is too light for the level: a gap.',
    early: 'It is too light for the level, but no streak had begun there.',
  };

  const { vertex, shares } = $derived(spending);
  const roles = $derived(rolesAt(spending, level));
  const ends = $derived(cumsum(shares, ({ share }) => share));
  const hasEntries = $derived(shares.some(({ entries }) => entries.length > 0));
  const entriesHeight = $derived(hasEntries ? Math.min(60, 0.2 * height) : 0);
  const stretches = $derived(
    shares.flatMap(({ stretch, share }, index) =>
      stretch ? [{ ...stretch, start: ends[index] - share, end: ends[index] }] : [],
    ),
  );
  const under = $derived(hasEntries ? entriesHeight + 6 : stretches.length > 0 ? POINTS : 0);
  const floor = $derived(Math.min(300, height - CAPTION - under));
  const heaviest = $derived(greatest(shares.map(({ weight }) => weight)));
  const x = $derived(scaleLinear([0, sum(shares.map(({ share }) => share))], [4, width - MARGIN]));
  const y = $derived(scaleLinear([0, 1.05 * Math.max(heaviest, level)], [floor, TOP]));
  const wastes = $derived(
    shares.some(({ entries }, index) => roles[index] === 'gap' && entries.length > 0),
  );

  const moveTo = (wanted: number): void =>
    onlevel(Math.max(heaviest / 100, Math.min(heaviest, wanted)));
  const describe = ({ label, share, weight }: Spent, index: number): string =>
    `${label}: share ${exact(share)}, weight ${exact(weight)}\n${VERDICTS[roles[index]]}`;
</script>

<g data-part="streak" style:color={hueOf(vertex)}>
  {#each shares as spent, index (spent.arrival)}
    {@const { arrival, label, weight, share, entries } = spent}
    {@const [left, right, role] = [x(ends[index] - share), x(ends[index]), roles[index]]}
    {@const middle = (left + right) / 2}
    {@const pitch = Math.min(9, (right - left) / Math.max(1, entries.length))}
    <g {...mark({ arrival, tip: describe(spent, index) })}>
      <g data-term={role === 'early' ? undefined : role}>
        <path
          class="outline"
          class:tint={role === 'counted'}
          class:dotted={role !== 'counted'}
          d={box(left, y(weight), right, floor)}
        />
        {#if role === 'gap' && right - left > 14}
          <text class="hue strong middle" x={middle} y={y(level) - 11} {...term('gap')}>gap</text>
        {/if}
      </g>
      {#if textWidth(label) < right - left}
        <text class="middle" x={middle} y={floor - 9}>{label}</text>
      {/if}
      <path
        class="hue"
        {...term('entry', role === 'counted' ? vertex : DUMMY)}
        opacity={role === 'counted' ? 1 : 0.6}
        d={entryBars(entries, {
          left: middle - (pitch * entries.length) / 2,
          bottom: floor + 4 + entriesHeight,
          pitch,
          height: entriesHeight,
        })}
      />
    </g>
  {/each}
  {#if hasEntries}<text class="note" x={width - MARGIN + 4} y={floor + entriesHeight}>
      entries
    </text>{/if}
  {#if stretches.length > 0}
    <PoissonPoints {stretches} {x} y={floor + POINTS / 2} left={0} radius={3.5} />
    <text class="hue" {...term('point')} x={width - MARGIN + 6} y={floor + POINTS / 2}>points</text>
  {/if}
  <text class="note" x="4" y={floor + under + CAPTION - 7}>
    {#if stretches.length > 0}
      Each share scores the <tspan class="hue strong" {...term('wait')}>wait</tspan> that ends at its
      first point.
    {:else if wastes}
      The grey entries win nothing at this level.
    {:else}
      Each share is as wide as it is large, and as tall as its edge.
    {/if}
  </text>
  <g {...term('level')}>
    <path class="cursor" d={horizontal(y(level), 0, width - MARGIN + 2)} />
    <text x={width - MARGIN + 6} y={y(level)} data-tip="The level {num(level)}">level</text>
    <Handle
      label="Level of the streak"
      value={level}
      scale={y}
      movesUp
      ondrag={moveTo}
      onnudge={(direction) => moveTo(level + (direction * heaviest) / 20)}
    >
      <rect class="halo" y={y(level) - 8} {width} height="16" />
    </Handle>
  </g>
</g>
