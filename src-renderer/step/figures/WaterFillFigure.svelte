<script lang="ts">
  import { line, scaleLinear } from 'd3';
  import { greatest } from '../../../shared/arrays.ts';
  import type { StepView } from '../../../shared/frame.ts';
  import { exact, num } from '../../../shared/numbers.ts';
  import Axes from '../../figure/Axes.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../figure/hue.ts';
  import { initials, spread, widest } from '../../figure/measure.ts';
  import { ask } from '../../state/ask.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { useScene } from '../../state/scene.ts';
  import LevelHandle from './LevelHandle.svelte';
  import { aboveZero, dashesFor } from './offer-curves.ts';
  import ShareBar, { type Part, partsOf } from './ShareBar.svelte';
  import { plural } from '../../../shared/words.ts';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const scene = useScene();
  let dragged = $state<number | null>(null);
  const query = new Query(() =>
    dragged === null ? null : ask('trialFilling', { tick: scene.frame.tick, level: dragged }),
  );
  const trial = $derived(query.value);
  const level = $derived(trial?.level ?? step.beta);

  const bidders = $derived(step.neighbours.filter(({ curve }) => curve.length > 0));
  const y = $derived(
    scaleLinear(
      [0, greatest(bidders.map(({ opening }) => opening)) * 1.06 || 1],
      [height - 68, 26],
    ),
  );
  const [bottom, top] = $derived(y.range());
  const names = $derived(bidders.map(({ label }) => initials(label)));
  const left = $derived(Math.max(16, widest(names, 40) + 14));
  const right = $derived(
    width -
      widest(
        y.ticks(4).map((tick) => num(tick, 5)),
        60,
      ) -
      8,
  );
  const x = $derived(scaleLinear([0, 1], [left, right]));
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

  const parts: Part[] = $derived.by(() => {
    if (!trial) return partsOf(step);
    let end = 0;
    return trial.shares.flatMap(({ vertex, share }) => {
      const label = bidders.find((bidder) => bidder.vertex === vertex)?.label;
      end += share;
      return label !== undefined && share > 0
        ? [{ vertex, label, share, barStart: end - share }]
        : [];
    });
  });
  /** Shares that overflow are squeezed to fit, and a mark shows where 1 is. */
  const barX = $derived(scaleLinear([0, Math.max(1, trial?.total ?? 1)], [left, right]));
  const verdict = $derived.by(() => {
    const unseen = step.sharers - step.neighbours.filter(({ share }) => share > 0).length;
    if (!trial && unseen > 0)
      return `Shares. The grey parts go to ${plural(unseen, 'other neighbour')}.`;
    if (!trial) return 'Shares. Drag the level to see them miss 1.';
    const miss =
      Math.abs(trial.total - 1) < 5e-4 ? '' : trial.total > 1 ? ': too much' : ': too little';
    return `At this level the shares add up to ${num(trial.total)}${miss}`;
  });
</script>

<Formula class="note" x={left} y={9} text={'offer $Γw_{ij} − α_i$, after taking a share $s_i$'} />
<rect class="water" x={left} y={y(level)} width={right - left} height={bottom - y(level)} />
<Axes {x} {y} xTicks={[0, 0.25, 0.5, 0.75, 1]} yTicks={[]} />
{#each y.ticks(4) as tick (tick)}
  <text class="tick" x={right + 6} y={y(tick)} aria-hidden="true">{num(tick, 5)}</text>
{/each}

<g data-part="offers">
  {#each bidders as bidder, index (bidder.vertex)}
    {@const { vertex, label, opening, curve } = bidder}
    {@const dashes = dashesFor(bidder, bidders, y.invert(bottom - 2.5))}
    {@const share = parts.find((part) => part.vertex === vertex)?.share ?? 0}
    <g
      style:color={hueOf(vertex)}
      {...mark({ vertex, tip: `${label}\nopening offer ${exact(opening)}\nshare ${exact(share)}` })}
    >
      <path
        class="curve"
        d={path(aboveZero(curve))}
        stroke-dasharray={dashes.array}
        stroke-dashoffset={dashes.offset}
      />
      <text class="hue strong end" x={left - 10} y={nameYs[index]}>{names[index]}</text>
      <line
        class="outline"
        stroke-width="0.7"
        x1={left - 8}
        x2={left}
        y1={nameYs[index]}
        y2={y(opening)}
      />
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

<LevelHandle
  {y}
  {left}
  {right}
  {level}
  isTrial={trial !== null}
  labelsLeft={parts.some(({ share }) => share > 0.62)}
  onmove={(moved) => (dragged = moved)}
/>

<ShareBar {parts} x={barX} y={height - 44} height={24} />
{#if trial}<line class="one" x1={barX(1)} x2={barX(1)} y1={height - 48} y2={height - 16} />{/if}
<text class={trial ? 'strong' : 'tick'} x={left} y={height - 8}>{verdict}</text>

<style>
  .water {
    fill: var(--accent);
    fill-opacity: 0.1;
  }

  .one {
    stroke: var(--ink);
    stroke-width: 2;
  }
</style>
