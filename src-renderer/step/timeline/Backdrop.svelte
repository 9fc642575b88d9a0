<!--
@component
The run's ratio and events, above the timeline's track. It reads nothing of the position, so it is
drawn once for a run.
-->
<script lang="ts">
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { RunTimeline, TimelineBin } from '../../../shared/frames/overview.ts';
  import { cross, type Glyph, wedge } from '../../figure/glyphs.ts';
  import { box } from '../../figure/paths.ts';

  interface Props {
    run: RunTimeline;
    arrivals: number;
    gamma: number;
    showsResets: boolean;
    showsDisposals: boolean;
  }

  const { run, arrivals, gamma, showsResets, showsDisposals }: Props = $props();

  /** In pixels: each kind of event has a row, under the ratio. */
  const ROW = 5;
  /** A bin must be this wide for an event to have its own shape. */
  const SHAPED = 9;

  let width = $state(0);
  let height = $state(0);

  const x = (arrival: number): number => (arrival / arrivals) * (width - 5);
  const isShaped = $derived(run.bins.length > 0 && x(run.bins[0].to) >= SHAPED);
  const floor = $derived(height - (isShaped ? 1 : 2 * ROW));
  const y = (ratio: number): number =>
    floor - (floor - 1) * Math.max(0, (ratio - gamma) / (1 - gamma));

  const ratio = $derived.by(() => {
    const known = run.bins.flatMap(({ from, to, ratios }) =>
      ratios ? [{ from, to, top: y(ratios.primal) }] : [],
    );
    const stairs = known.map(({ to, top }) => `V${top.toFixed(1)}H${x(to).toFixed(1)}`).join('');
    if (known.length === 0) return { line: '', area: '' };
    const start = x(known[0].from);
    return {
      line: `M${start},${known[0].top}${stairs}`,
      area: `M${start},${floor}${stairs}V${floor}Z`,
    };
  });

  /** Where events are too many for shapes, a bar's height tells how many a bin has. */
  function marks(key: 'resets' | 'disposals', glyph: Glyph, along: number, row: number): string {
    const most = greatest(run.bins.map((bin) => bin[key]));
    const draw = (bin: TimelineBin): string => {
      const [left, right] = [x(bin.from), x(bin.to)];
      if (isShaped) return glyph(left + along * (right - left), height - 5, 2.8);
      const tall = Math.max(1.5, ((ROW - 1) * bin[key]) / most);
      const bottom = height - row * ROW;
      return box(left, bottom - tall, Math.max(left + 1, right - 0.6), bottom);
    };
    return run.bins.flatMap((bin) => (bin[key] > 0 ? [draw(bin)] : [])).join('');
  }
</script>

<div class="backdrop" aria-hidden="true" bind:clientWidth={width} bind:clientHeight={height}>
  <svg {width} {height}>
    <path class="area" d={ratio.area} />
    <path class="ratio" d={ratio.line} />
    {#if ratio.line && floor > 20}<text x="4" y={floor - 3}>P/OPT</text>{/if}
    {#if showsResets}<path class="glyph-reset" d={marks('resets', wedge, 0.3, 1)} />{/if}
    {#if showsDisposals}
      <path class={isShaped ? 'glyph-disposal' : 'bars'} d={marks('disposals', cross, 0.75, 0)} />
    {/if}
  </svg>
</div>

<style>
  .backdrop {
    position: absolute;
    inset: 0 0 auto;
    height: calc(var(--above-track) - 1px);
    contain: strict;
  }

  svg {
    display: block;
  }

  .area {
    fill: var(--primal);
    fill-opacity: 0.14;
  }

  .ratio {
    fill: none;
    stroke: var(--primal);
    stroke-width: 1.2;
  }

  text {
    fill: var(--primal);
    font-size: 0.86rem;
  }

  .bars {
    fill: var(--muted);
  }
</style>
