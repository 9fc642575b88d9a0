<!--
@component
A lane's y and α, side by side and to one scale, with the marks that cross them.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { num, percent } from '../../../shared/basics/numbers.ts';
  import { termKey } from '../../../shared/terms/terms.ts';
  import Axis from '../../figure/Axis.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { textWidth } from '../../figure/measure.ts';
  import { segments, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import BandTargets from './BandTargets.svelte';
  import LevelPlot from './LevelPlot.svelte';
  import type { Row } from './rows.ts';
  import { AXIS_MARGIN } from './stairs.ts';

  const { row, isLean }: { row: Row; isLean: boolean } = $props();

  const { lane, layout, light, top, gamma, neighbour, level, hasTicks } = $derived(row);
  const { vertex, bands, axisMax } = $derived(lane);
  const ghost = $derived(light.isGainColoured ? lane.ghost : null);
  const plotTop = $derived(top + layout.plot.top);
  const y = $derived(scaleLinear([0, 1], [plotTop + layout.plot.height, plotTop]));
  const plots = $derived(
    layout.plots.map(({ height, left, right }) => ({
      height,
      rest: height === 'y' ? 1 : gamma,
      x: scaleLinear([0, axisMax * AXIS_MARGIN], [left, right]),
    })),
  );
  const alpha = $derived(plots.find(({ height }) => height === 'alpha'));

  const across = (weight: number, lit: typeof plots): string =>
    lit.map(({ x, rest }) => vertical(x(weight), y(rest) - 3, y(0) + 3)).join('');
</script>

<g data-part="levels">
  {#each plots as { height, rest, x } (height)}
    <LevelPlot {vertex} {bands} {ghost} {height} {rest} {x} {y} isLit={light[height]} />
    {#if hasTicks}
      <Axis
        scale={x}
        side="bottom"
        at={y(0)}
        hasLine={false}
        ticks={x.ticks(Math.max(1.5, layout.plotWidth / 110))}
      />
    {/if}
  {/each}
  {#if hasTicks && !layout.isCompact && layout.shows('y')}
    <Axis scale={y} side="left" at={layout.plots[0].left} hasLine={false} ticks={[1]} />
  {/if}
  {#if alpha && (hasTicks || (light.alpha && !layout.isCompact))}
    <g {...term('gamma')}>
      <Formula class="tick end" x={alpha.x(0) - 4} y={y(gamma)} text="$Γ$" />
    </g>
  {/if}
  {#if layout.isCompact && layout.hasOwnAxes && light.alpha}
    <text
      class="tick"
      x={layout.plotsRight + 4}
      y={Math.max(y(0) - 5, y(1) + 4)}
      data-tip="Where this lane’s axis of weights ends"
    >
      {num(axisMax, 3)}
    </text>
  {/if}

  {#if neighbour}
    <path
      class="plain outline dotted"
      stroke-width="1.3"
      d={across(
        neighbour.weight,
        plots.filter(({ height }) => light[height]),
      )}
      data-term={termKey({ name: 'weight', vertex })}
    />
    {#if alpha && ghost && neighbour.resetChance > 0}
      {@const [from, to] = [alpha.x(neighbour.weight), alpha.x(bands[bands.length - 1].upTo)]}
      {@const [rim, words] = [y(gamma) - 3, `reset ${percent(neighbour.resetChance)}`]}
      <g data-part="reset" {...term('reset')} data-tip="Above the weight: {words}">
        <path
          class="curve"
          d={segments([
            [
              [from, rim],
              [from, rim - 4],
              [to, rim - 4],
              [to, rim],
            ],
          ])}
        />
        {#if rim - y(1) > 16}
          <text
            class="hue middle"
            x={Math.min((from + to) / 2, layout.plotsRight - textWidth(words) / 2)}
            y={rim - 13}
          >
            {words}
          </text>
        {/if}
      </g>
    {/if}
  {/if}
  {#if level !== null && level <= axisMax * AXIS_MARGIN}
    <path class="cursor" d={across(level, plots)} {...term('level')} />
  {/if}
  <BandTargets {lane} {isLean} scales={plots.map(({ x }) => x)} {y} />
</g>
