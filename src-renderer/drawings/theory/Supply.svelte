<!--
  @component
  (26) as two areas above a threshold: what the contenders desire, and what their ranks win.
-->
<script lang="ts">
  import { area, scaleLinear } from 'd3';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import type { Point, TournamentPlots } from '../../../shared/plots/theory.ts';
  import Axes from '../../figure/Axes.svelte';
  import ChartCursor from '../../figure/ChartCursor.svelte';
  import ChartKey, { stackKey } from '../../figure/ChartKey.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { polyline } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const { plots, width, height }: { plots: TournamentPlots; width: number; height: number } =
    $props();

  const SIDES = [
    { name: 'supply', words: 'what each rank wins' },
    { name: 'demand', words: 'what is desired, in order' },
  ] as const;

  let stop = $state(25);

  const sides = $derived(plots.thresholds[stop]);
  const x = $derived(scaleLinear([0, 1], [30, width - 74]));
  const y = $derived(scaleLinear([0, 1], [height - 36, 52]));
  const across = ([rank]: Point): number => x(rank);
  const above = $derived(
    area(across, y(sides.threshold), ([, chance]) => y(Math.max(chance, sides.threshold))),
  );
  const key = $derived(
    stackKey(
      SIDES.map(({ name, words }) => ({
        term: name,
        marks: 'area',
        name: `${words}; area above $t$: ${num(sides[name], 5)}`,
      })),
    ),
  );
</script>

<ChartKey items={key} />
<Axes {x} {y} />
<Formula class="note middle" x={x(0.5)} y={height - 8} text="rank $u$" />
{#each SIDES as { name, words } (name)}
  <g {...term(name)} data-tip="{words}: the area above {sides.threshold} is {exact(sides[name])}">
    <path class="tint" d={above(plots[name])} />
    <path class="curve" d={polyline(plots[name], x, y)} />
  </g>
{/each}
<g {...term('threshold')}>
  <ChartCursor
    label="Threshold"
    symbol="$t$"
    stops={plots.thresholds.map(({ threshold }) => threshold)}
    index={stop}
    scale={y}
    movesUp
    span={[x(0), x(1) + 10]}
    onmove={(index) => (stop = index)}
  />
</g>
