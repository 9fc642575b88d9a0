<script lang="ts">
  import type { EdgeState, Frame } from '../../../shared/frame.ts';
  import { exact, num, percent } from '../../../shared/numbers.ts';
  import { hasReached } from '../../../shared/position.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { textWidth } from '../../figure/measure.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { StageLayout } from './layout.ts';
  import { range } from '../../../shared/arrays.ts';

  const { frame, layout }: { frame: Frame; layout: StageLayout } = $props();

  const LAYERS: EdgeState[] = ['future', 'unused', 'disposed', 'current', 'held'];
  const STATE_WORDS: Record<EdgeState, string> = {
    future: 'still to come',
    unused: 'not used',
    disposed: 'matched, then disposed of',
    current: 'on offer',
    held: 'held',
  };

  const edges = $derived.by(() => {
    const { lanes, position, step } = frame;
    const all = frame.arrivals.flatMap(({ arrival, label, edges }, row) =>
      edges.map((edge) => {
        const lane = lanes.findIndex(({ vertex }) => vertex === edge.vertex);
        const isNow = arrival === position.arrival;
        const neighbour =
          isNow && hasReached(position, 'water-fill')
            ? step?.neighbours.find(({ vertex }) => vertex === edge.vertex)
            : undefined;
        const share = frame.settings.algorithm === 'greedy' ? undefined : neighbour?.share;
        const facts = `weight ${exact(edge.weight)}${share === undefined ? '' : `, share ${exact(share)}`}`;
        const tip = `${lanes[lane].label} – ${label}\n${facts}, ${STATE_WORDS[edge.state]}`;
        return {
          ...edge,
          arrival,
          isNow,
          share,
          tip,
          from: layout.nodeY(lane),
          to: layout.arrivalY(row),
        };
      }),
    );
    return all.sort((left, right) => LAYERS.indexOf(left.state) - LAYERS.indexOf(right.state));
  });
  type Drawn = (typeof edges)[number];

  const { offlineX, onlineX } = $derived(layout);
  const isCrowded = $derived(edges.length > 60);
  const isSettled = $derived(hasReached(frame.position, 'match'));

  const lineOf = ({ from, to }: Drawn): string => `M${offlineX},${from}L${onlineX},${to}`;
  const captionOf = ({ weight, share }: Drawn): string =>
    `${num(weight, 3)}${share === undefined ? '' : ` · ${percent(share)}`}`;

  const hasCaption = ({ isNow, state }: Drawn): boolean =>
    isNow || ((state === 'held' || state === 'disposed') && layout.arrivalRadius >= 13);

  /** Current edges are captioned near their vertex, past ones near their arrival, and each slides along its edge until it is clear. */
  const captions = $derived.by(() => {
    const span = onlineX - offlineX;
    const placed: { edge: Drawn; x: number; y: number; width: number }[] = [];
    for (const edge of edges
      .filter(hasCaption)
      .sort((left, right) => Number(right.isNow) - Number(left.isNow))) {
      const width = textWidth(captionOf(edge)) + 8;
      const spots = range(8).map((slide) => {
        const inset = 26 + width / 2 + 12 * slide;
        const along = edge.isNow ? inset / span : 1 - inset / span;
        return {
          edge,
          width,
          x: offlineX + along * span,
          y: edge.from + along * (edge.to - edge.from),
        };
      });
      const spot = spots.find(({ x, y }) =>
        placed.every(
          (other) =>
            Math.abs(other.x - x) > (other.width + width) / 2 || Math.abs(other.y - y) > 19,
        ),
      );
      placed.push(spot ?? spots[0]);
    }
    return placed;
  });
</script>

{#if ui.showsOptimum}
  {#each edges.filter(({ optimal }) => optimal) as edge (edge.arrival)}
    <path class="optimal" d={lineOf(edge)} />
  {/each}
{/if}

{#each edges as edge (`${edge.arrival} ${edge.vertex}`)}
  <path
    class="edge {edge.state}"
    class:crowded={isCrowded}
    class:passed={isSettled}
    d={lineOf(edge)}
    style:color={hueOf(edge.vertex)}
    style:--share={edge.share ?? 0.08}
    {...mark({ vertex: edge.vertex, arrival: edge.arrival, tip: edge.tip })}
  />
{/each}

{#each captions as { edge, x, y, width } (`${edge.arrival} ${edge.vertex}`)}
  <g
    class="caption {edge.state}"
    transform="translate({x} {y})"
    style:color={hueOf(edge.vertex)}
    {...mark({ vertex: edge.vertex, arrival: edge.arrival, tip: edge.tip })}
  >
    <rect x={-width / 2} y="-9" {width} height="18" rx="9" />
    <text class="middle" font-size="11.5">{captionOf(edge)}</text>
  </g>
{/each}

<style>
  .edge {
    stroke: var(--rule);
    transition: stroke-width 0.25s;
  }

  .edge.future {
    stroke-opacity: 0.75;
    stroke-dasharray: 1.5 4;
  }

  .edge.unused {
    stroke-opacity: 0.5;
  }

  .edge.crowded.unused {
    stroke-opacity: 0.18;
  }

  .edge.crowded.future {
    stroke-opacity: 0;
  }

  .edge.disposed {
    stroke: var(--muted);
    stroke-width: 1.3;
    stroke-dasharray: 6 4;
  }

  .edge.current {
    stroke: currentColor;
    stroke-width: calc(1.2px + 13px * var(--share));
    stroke-opacity: 0.6;
  }

  .edge.current.passed {
    stroke-opacity: 0.22;
  }

  .edge.held {
    stroke: var(--ink);
    stroke-width: 2.4;
  }

  path.edge.edge.edge[data-lit] {
    stroke: currentColor;
    stroke-opacity: 1;
  }

  .edge[data-lit]:not(.current, .held) {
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

  .caption.disposed text {
    fill: var(--muted);
    text-decoration: line-through;
  }
</style>
