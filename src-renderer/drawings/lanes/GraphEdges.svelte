<script lang="ts">
  import { group } from 'd3';
  import type { EdgeState, Frame } from '../../../shared/frames/frame.ts';
  import { percent } from '../../../shared/basics/numbers.ts';
  import { hasReached } from '../../../shared/run/position.ts';
  import { vertical } from '../../figure/paths.ts';
  import { termKey } from '../../../shared/terms/terms.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { mark, pointer } from '../../screen/pointer.svelte.ts';
  import { Stable } from '../../scene/reuse.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { type Caption, CAPTION_HEIGHT, CAPTION_PADDING, placeCaptions } from './captions.ts';
  import { describeEdge, edgePlacer, type LaneEnd, onOffer, type PlacedEdge } from './edges.ts';
  import type { StageLayout } from './layout.ts';
  import { contends, type Lighting, lights } from './light.ts';

  const { frame, layout, lighting }: { frame: Frame; layout: StageLayout; lighting: Lighting } =
    $props();

  const LAYERS: EdgeState[] = ['future', 'unused', 'disposed', 'current', 'held'];
  const CROWD = 60;

  const stable = new Stable<PlacedEdge[]>();
  const stableCaptions = new Stable<Caption[]>();
  const ends = new Stable<LaneEnd[]>();
  const lanes = $derived(ends.of(frame.lanes.map(({ vertex, label }) => ({ vertex, label }))));
  const { arrivals } = $derived(frame);
  const { arrival } = $derived(frame.position);
  const place = $derived(edgePlacer(lanes, layout));
  const byArrival = $derived(arrivals.map(place));
  const row = $derived(arrivals.findIndex((view) => view.arrival === arrival));
  const offered = $derived(stable.of(onOffer(byArrival[row] ?? [], frame, layout.shows('shares'))));
  // The others are kept apart, because most phases change no edge but the current arrival's.
  const others = $derived(byArrival.flatMap((own, index) => (index === row ? [] : own)));
  const byState = $derived(group(others, ({ state }) => state));
  const matched = $derived([...(byState.get('held') ?? []), ...(byState.get('disposed') ?? [])]);
  const isAll = $derived(lighting === 'everything');
  const isSettled = $derived(hasReached(frame.position, 'match'));

  /** At Match: the winner's new edge, and the one that it held. */
  function isAtStake({ vertex, arrival: own }: PlacedEdge): boolean {
    const { step } = frame;
    if (!lights(lighting, 'match') || step?.winner !== vertex) return false;
    const before = step.neighbours.find((one) => one.vertex === vertex)?.heldBefore;
    return own === arrival || own === before?.arrival;
  }

  function isLit(edge: PlacedEdge): boolean {
    if (isAll || isAtStake(edge)) return true;
    if (!edge.isNow) return false;
    const isDrawn = contends(frame.step, edge.vertex);
    return (
      lights(lighting, 'offers') ||
      lights(lighting, 'shares') ||
      (isDrawn && lights(lighting, 'entries'))
    );
  }

  /** A share is written only while it is poured. */
  const captioned = $derived(
    offered.flatMap((edge) => {
      if (lights(lighting, 'shares')) return edge;
      return lights(lighting, 'offers') || isAtStake(edge) ? { ...edge, share: undefined } : [];
    }),
  );
  const captions = $derived(
    stableCaptions.of(placeCaptions(captioned, matched.filter(isLit), layout)),
  );

  /** The whole graph is drawn before the first arrival, and when everything is lit, if it has room. */
  const isWhole = $derived(isAll || !frame.step);
  const isCrowded = $derived(others.length + offered.length > CROWD);

  /** Any edge that is left out comes back while one of its ends is pointed at. */
  function drawn(state: EdgeState): PlacedEdge[] {
    const edges = byState.get(state) ?? [];
    if (state === 'held' || (isWhole && (state === 'disposed' || !isCrowded))) return edges;
    return edges.filter((edge) => (state === 'disposed' && isAtStake(edge)) || pointer.isOn(edge));
  }

  const pathOf = (some: PlacedEdge[]): string => some.map(({ path }) => path).join('');
  const marked = (edge: PlacedEdge): ReturnType<typeof mark> =>
    mark({ vertex: edge.vertex, arrival: edge.arrival, tip: describeEdge(edge) });

  const shareTerm = ({ vertex }: PlacedEdge): string => termKey({ name: 'share', vertex });

  function weightTerm({ isNow, state, vertex }: PlacedEdge): string | undefined {
    if (isNow) return termKey({ name: 'weight', vertex });
    return state === 'held' ? termKey({ name: 'held', vertex }) : undefined;
  }
</script>

{#if ui.showsOptimum}<path
    class="optimal"
    d={pathOf([...others, ...offered].filter(({ optimal }) => optimal))}
  />{/if}
{#if isAll && isCrowded}<path class="crowd" d={pathOf(byState.get('unused') ?? [])} />{/if}

{#snippet lines(edges: PlacedEdge[])}
  {#each edges as edge (edge.key)}
    <path
      class="edge"
      class:faint={frame.step && !isLit(edge)}
      d={edge.path}
      data-term={edge.share ? shareTerm(edge) : undefined}
      style:color={hueOf(edge.vertex)}
      style:--share={edge.isNow ? (edge.share ?? 0.08) : undefined}
      {...marked(edge)}
    />
  {/each}
{/snippet}

{#each LAYERS as layer (layer)}
  <g class={layer} class:passed={layer === 'current' && isSettled}>
    {@render lines(drawn(layer))}
    {@render lines(offered.filter(({ state }) => state === layer))}
  </g>
{/each}

{#each captions as { edge, weight, left, y, width, divider }, index (index)}
  <g
    class="caption {edge.state}"
    class:past={!edge.isNow}
    style:color={hueOf(edge.vertex)}
    {...marked(edge)}
  >
    <rect
      x={left}
      y={y - CAPTION_HEIGHT / 2}
      {width}
      height={CAPTION_HEIGHT}
      rx={CAPTION_HEIGHT / 2}
    />
    <text x={left + CAPTION_PADDING} {y} data-term={weightTerm(edge)}>{weight}</text>
    {#if edge.share !== undefined}
      <text
        class="hue strong end"
        x={left + width - CAPTION_PADDING}
        {y}
        data-term={shareTerm(edge)}
      >
        {percent(edge.share)}
      </text>
      <path class="axis" d={vertical(left + divider, y - 6, y + 6)} />
    {/if}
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
    pointer-events: none;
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
  }

  .passed .edge {
    stroke-opacity: 0.22;
  }

  .held .edge {
    stroke: var(--ink);
    stroke-width: 2.4;
    stroke-opacity: 1;
  }

  .current .edge.faint {
    stroke-opacity: 0.15;
  }

  .held .edge.faint {
    stroke: var(--rule);
    stroke-width: 1.4;
  }

  .disposed .edge.faint {
    stroke-opacity: 0.4;
  }

  g path.edge.edge[data-lit] {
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
