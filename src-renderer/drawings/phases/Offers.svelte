<!--
  @component
  Each neighbour's offer against its share, and where the water level cuts it.
-->
<script lang="ts">
  import { line, type ScaleLinear } from 'd3';
  import type { Neighbour } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import type { Share } from '../../../shared/run/step.ts';
  import Axes from '../../figure/Axes.svelte';
  import Axis from '../../figure/Axis.svelte';
  import { hueOf } from '../../terms/hue.ts';
  import { initials, spread } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { aboveZero, dashesFor } from './offer-curves.ts';

  interface Props {
    bidders: Neighbour[];
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    level: number;
    parts: Share[];
    /** Whether values are to be read off it. */
    hasTicks?: boolean;
    /** The water is as wide as the shares' sum, so that its area is the right side of (22). */
    poured?: number;
  }

  const { bidders, x, y, level, parts, hasTicks = true, poured = 1 }: Props = $props();

  const [left, right] = $derived(x.range());
  const [bottom, top] = $derived(y.range());
  const path = $derived(
    line(
      (point) => x(point[0]),
      (point) => y(point[1]),
    ),
  );
  const nameYs = $derived(
    spread(
      bidders.map(({ opening }) => y(opening)),
      Math.min(13, (bottom - top + 8) / bidders.length),
      top - 4,
      bottom + 4,
    ),
  );
</script>

<g data-part="offers">
  <rect
    class="water"
    {...term('beta')}
    x={left}
    y={y(level)}
    width={x(poured) - left}
    height={bottom - y(level)}
  />
  <Axes {x} {y} xTicks={hasTicks ? [0, 0.25, 0.5, 0.75, 1] : [0, 1]} yTicks={[]} />
  {#if hasTicks}<Axis scale={y} side="right" at={right} ticks={y.ticks(4)} hasLine={false} />{/if}

  {#each bidders as bidder, index (bidder.vertex)}
    {@const { vertex, label, opening, curve } = bidder}
    {@const dashes = dashesFor(bidder, bidders, y.invert(bottom - 2.5))}
    {@const share = parts.find((part) => part.vertex === vertex)?.share ?? 0}
    <g
      style:color={hueOf(vertex)}
      {...mark({
        vertex,
        tip: `${label}\nopening offer ${exact(opening)}\nshare ${exact(share)}`,
      })}
    >
      <path
        class="curve"
        {...term('offer', vertex)}
        d={path(aboveZero(curve))}
        stroke-dasharray={dashes.array}
        stroke-dashoffset={dashes.offset}
      />
      <text class="hue strong end" x={left - 10} y={nameYs[index]}>{initials(label)}</text>
      <line
        class="outline"
        stroke-width="0.7"
        x1={left - 8}
        x2={left}
        y1={nameYs[index]}
        y2={y(opening)}
      />
      <circle class="hue" cx={left} cy={y(opening)} r="2.5" {...term('opening', vertex)} />
      {#if share > 0}
        <line
          class="outline"
          stroke-dasharray="2 3"
          x1={x(share)}
          x2={x(share)}
          y1={y(level)}
          y2={bottom}
        />
        <circle class="hue" cx={x(share)} cy={y(level)} r="4" />
      {/if}
    </g>
  {/each}
</g>

<style>
  .water {
    fill: currentColor;
    fill-opacity: 0.14;
  }
</style>
