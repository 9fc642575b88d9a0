<!--
  @component
  (26) as two areas above a threshold: what the contenders desire, and what their ranks win.
-->
<script lang="ts">
  import { area, line, scaleLinear } from 'd3';
  import { exact, num } from '../../shared/numbers.ts';
  import type { Point, TournamentPlots } from '../../shared/theory.ts';
  import Axes from '../figure/Axes.svelte';
  import ChartCursor from '../figure/ChartCursor.svelte';
  import Formula from '../figure/Formula.svelte';
  import { term } from '../figure/term.ts';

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
  const curve = $derived(line(across, ([, chance]) => y(chance)));
  const above = $derived(
    area(across, y(sides.threshold), ([, chance]) => y(Math.max(chance, sides.threshold))),
  );
</script>

<Axes {x} {y} />
<Formula class="note middle" x={x(0.5)} y={height - 8} text="rank $u$" />
{#each SIDES as { name, words }, row (name)}
  <g {...term(name)} data-tip="{words}: the area above {sides.threshold} is {exact(sides[name])}">
    <rect class="tint outline" y={3 + 19 * row} width="22" height="10" />
    <Formula
      class="hue"
      x={28}
      y={8 + 19 * row}
      text="{words}; area above $t$: {num(sides[name], 5)}"
    />
    <path class="tint" d={above(plots[name])} />
    <path class="curve" d={curve(plots[name])} />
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
