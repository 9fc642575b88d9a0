<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { fitted, initials } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { Stable } from '../../scene/reuse.ts';
  import GraphEdges from './GraphEdges.svelte';
  import type { StageLayout } from './layout.ts';
  import type { Lighting } from './light.ts';

  const { frame, layout, lighting }: { frame: Frame; layout: StageLayout; lighting: Lighting } =
    $props();

  function timeOf(arrival: number): 'past' | 'current' | 'future' {
    if (arrival === frame.position.arrival) return 'current';
    return arrival < frame.position.arrival ? 'past' : 'future';
  }

  // As with a lane's row, a node reads only its own item.
  const offline = $derived(
    frame.lanes.map(({ vertex, label, primal, alpha }, index) => ({
      vertex,
      label,
      primal,
      alpha,
      layout,
      y: layout.nodeY(index),
    })),
  );
  const online = $derived(
    frame.arrivals.map(({ arrival, label, unmatched }, index) => ({
      arrival,
      label,
      unmatched,
      layout,
      y: layout.arrivalY(index),
      time: timeOf(arrival),
    })),
  );
  const stableOffline = new Stable<typeof offline>();
  const stableOnline = new Stable<typeof online>();
</script>

<g data-part="graph">
  <GraphEdges {frame} {layout} {lighting} />

  {#each stableOffline.of(offline) as { vertex, label, primal, alpha, layout, y }, index (index)}
    {@const { offlineX, nodeRadius } = layout}
    <g
      {...term('offline', vertex)}
      {...mark({ vertex, tip: `${label}\nP = ${exact(primal)}\nα = ${exact(alpha)}` })}
    >
      <circle class="halo" cx={offlineX} cy={y} r={nodeRadius + 4} />
      <circle class="hue" cx={offlineX} cy={y} r={nodeRadius} />
      <text
        class="reversed strong middle"
        x={offlineX}
        {y}
        font-size={Math.min(13.5, nodeRadius * 1.1)}
      >
        {initials(label)}
      </text>
    </g>
  {/each}

  {#each stableOnline.of(online) as { arrival, label, unmatched, layout, y, time }, index (index)}
    {@const { onlineX, arrivalRadius, labelsBeside } = layout}
    <g
      class="arrival {time}"
      {...term('online')}
      {...mark({
        arrival,
        tip: `${label}, arrival ${arrival + 1}${unmatched ? ', unmatched' : time === 'future' ? ', still to come' : ''}`,
      })}
    >
      <circle class="node" class:unmatched cx={onlineX} cy={y} r={arrivalRadius} />
      {#if labelsBeside}
        <text class="beside" x={onlineX + arrivalRadius + 6} {y}>
          {fitted(label, layout.width - onlineX - arrivalRadius - 6)}
        </text>
      {/if}
      {#if arrivalRadius >= 13}
        <text class="inside middle" x={onlineX} {y} font-size={arrival < 999 ? 12 : 9}>
          {labelsBeside ? arrival + 1 : label}
        </text>
      {/if}
    </g>
  {/each}
</g>

<style>
  .node {
    fill: var(--paper);
    stroke: var(--ink);
    stroke-width: 1.4;
  }

  [data-lit] > .node {
    stroke-width: 3;
  }

  .node.unmatched {
    fill: var(--well);
    stroke: var(--rule);
  }

  .current .node {
    fill: var(--ink);
  }

  .current .inside {
    fill: var(--paper);
  }

  .current text,
  .past .inside {
    font-weight: 620;
  }

  .future .node {
    stroke: var(--rule);
    stroke-dasharray: 3 3;
  }

  .future text {
    fill: var(--muted);
  }
</style>
