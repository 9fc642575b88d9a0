<!--
@component
A vertex's Poisson points along its stretches, which lie end to end, and each wait that scored.
-->
<script lang="ts">
  import type { Stretch } from '../../../shared/run/step.ts';
  import { ring } from '../../figure/glyphs.ts';
  import { box, horizontal, type Scale } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  interface Props {
    /** Each with where it begins and ends on the timeline. */
    stretches: (Stretch & { start: number; end: number })[];
    x: Scale;
    y: number;
    /** Nothing is drawn to the left of this. */
    left: number;
    radius: number;
    /** Whether the earlier waits give way to the last. */
    stressesLast?: boolean;
  }

  const { stretches, x, y, left, radius, stressesLast = false }: Props = $props();

  const clipped = (time: number): number => Math.max(left, x(time));
  const waitsOf = (some: Props['stretches']): string =>
    some
      .filter(({ start, points }) => points.length > 0 && x(start + points[0]) > left)
      .map(({ start, age, points }) =>
        box(clipped(start - age), y - radius, x(start + points[0]), y + radius),
      )
      .join('');
  // The first wait began at a point before all of these stretches.
  const times = $derived(
    stretches.flatMap(({ start, age, points }, index) =>
      (index === 0 ? [-age, ...points] : points).map((offset) => start + offset),
    ),
  );
</script>

{#if stretches.length > 0}
  <path class="axis" d={horizontal(y, clipped(times[0]), x(stretches[stretches.length - 1].end))} />
  <g {...term('wait')}>
    {#if stressesLast}
      <path class="hue" fill-opacity="0.4" d={waitsOf(stretches.slice(0, -1))} />
    {/if}
    <path class="hue" d={waitsOf(stressesLast ? stretches.slice(-1) : stretches)} />
  </g>
  <path
    class="hue dots"
    {...term('point')}
    d={times.flatMap((time) => (x(time) >= left ? ring(x(time), y, radius + 0.6) : [])).join('')}
  />
{/if}

<style>
  .dots {
    stroke: var(--paper);
    stroke-width: 1;
    pointer-events: none;
  }
</style>
