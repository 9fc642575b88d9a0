<script lang="ts">
  import type { EdgeState, Frame } from '../../../shared/frame.ts';
  import { hasReached } from '../../../shared/position.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { mark, pointer } from '../../state/pointer.svelte.ts';
  import { Stable } from '../../state/share.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import {
    describeEdge,
    type LaneEnd,
    placeCaptions,
    type PlacedEdge,
    placeEdges,
    withShares,
  } from './edges.ts';
  import type { StageLayout } from './layout.ts';

  const { frame, layout }: { frame: Frame; layout: StageLayout } = $props();

  const LAYERS: EdgeState[] = ['future', 'unused', 'disposed', 'current', 'held'];
  const CROWD = 60;

  const stable = new Stable<PlacedEdge[]>();
  const ends = new Stable<LaneEnd[]>();
  const lanes = $derived(ends.of(frame.lanes.map(({ vertex, label }) => ({ vertex, label }))));
  const { arrivals } = $derived(frame);
  const { arrival } = $derived(frame.position);
  // Most phases change no edge but the current arrival's.
  const placed = $derived(stable.of(placeEdges(lanes, arrivals, arrival, layout)));
  const edges = $derived(withShares(placed, frame));
  const isCrowded = $derived(edges.length > CROWD);
  const isSettled = $derived(hasReached(frame.position, 'match'));

  /** In a crowd, unused edges are one faint shape and future ones are left out, until they are pointed at. */
  const standsOut = (edge: PlacedEdge): boolean =>
    !isCrowded || (edge.state !== 'future' && edge.state !== 'unused') || pointer.isOn(edge);
  const pathOf = (some: PlacedEdge[]): string => some.map(({ path }) => path).join('');
  const marked = (edge: PlacedEdge): ReturnType<typeof mark> =>
    mark({ vertex: edge.vertex, arrival: edge.arrival, tip: describeEdge(edge) });
</script>

{#if ui.showsOptimum}<path
    class="optimal"
    d={pathOf(edges.filter(({ optimal }) => optimal))}
  />{/if}
{#if isCrowded}<path
    class="crowd"
    d={pathOf(edges.filter(({ state }) => state === 'unused'))}
  />{/if}

{#each LAYERS as layer (layer)}
  <g class={layer} class:passed={layer === 'current' && isSettled}>
    {#each edges.filter((edge) => edge.state === layer && standsOut(edge)) as edge, index (index)}
      <path
        class="edge"
        d={edge.path}
        style:color={hueOf(edge.vertex)}
        style:--share={edge.share ?? 0.08}
        {...marked(edge)}
      />
    {/each}
  </g>
{/each}

{#each placeCaptions(edges, layout) as { edge, text, x, y, width }, index (index)}
  <g
    class="caption {edge.state}"
    class:past={!edge.isNow}
    transform="translate({x} {y})"
    style:color={hueOf(edge.vertex)}
    {...marked(edge)}
  >
    <rect x={-width / 2} y="-9" {width} height="18" rx="9" />
    <text class="middle" font-size="11.5">{text}</text>
  </g>
{/each}

<style>
  .edge,
  .crowd {
    stroke: var(--rule);
    stroke-opacity: 0.5;
  }

  .crowd {
    stroke-opacity: 0.25;
  }

  .future .edge {
    stroke-opacity: var(--future-edges, 0.75);
    stroke-dasharray: 1.5 4;
  }

  .disposed .edge {
    stroke: var(--muted);
    stroke-width: 1.3;
    stroke-opacity: 1;
    stroke-dasharray: 6 4;
  }

  .current .edge {
    stroke: currentColor;
    stroke-width: calc(1.2px + 13px * var(--share));
    stroke-opacity: 0.6;
    transition: stroke-width 0.25s;
  }

  .passed .edge {
    stroke-opacity: 0.22;
  }

  .held .edge {
    stroke: var(--ink);
    stroke-width: 2.4;
    stroke-opacity: 1;
  }

  g path.edge[data-lit] {
    stroke: currentColor;
    stroke-opacity: 1;
  }

  :is(.future, .unused, .disposed) [data-lit] {
    stroke-width: 2;
  }

  .optimal {
    stroke: var(--gold);
    stroke-width: 9;
    stroke-opacity: 0.5;
  }

  .caption rect {
    fill: var(--paper);
    stroke: var(--line);
  }

  .caption.current rect {
    stroke: currentColor;
  }

  .caption.held rect {
    stroke: var(--ink);
  }

  .caption.disposed.past text {
    fill: var(--muted);
    text-decoration: line-through;
  }
</style>
