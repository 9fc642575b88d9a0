<script lang="ts">
  import { scaleLinear } from 'd3';

  import type { StepView } from '../../../shared/frame.ts';
  import { num } from '../../../shared/numbers.ts';

  import Formula from '../../figure/Formula.svelte';

  import { ask } from '../../state/ask.ts';

  import { Query } from '../../state/query.svelte.ts';
  import { placeOf, useScene } from '../../state/scene.ts';
  import LevelHandle from './LevelHandle.svelte';
  import { offerScales } from './offer-curves.ts';
  import Offers from './Offers.svelte';
  import ShareBar, { type Part, partsOf } from './ShareBar.svelte';
  import { plural } from '../../../shared/words.ts';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  const scene = useScene();
  let dragged = $state<number | null>(null);
  const query = new Query(() =>
    dragged === null ? null : ask('trialFilling', { ...placeOf(scene), level: dragged }),
  );
  const trial = $derived(query.value);
  const level = $derived(trial?.level ?? step.beta);

  const bidders = $derived(step.neighbours.filter(({ curve }) => curve.length > 0));
  const { x, y } = $derived(offerScales(bidders, width, height - 68, 26));
  const [left, right] = $derived(x.range());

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
<Offers {bidders} {x} {y} {level} {parts} />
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
  .one {
    stroke: var(--ink);
    stroke-width: 2;
  }
</style>
