<!--
@component
The ratios from 1/2 to 1 − 1/e, one rung each. A rung that the lab runs opens in it.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import type { Beyond, Rung } from '../../../shared/plots/beyond.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { TRAITS } from '../../../shared/run/algorithms.ts';
  import type { TermName } from '../../../shared/terms/terms.ts';
  import Formula from '../../figure/Formula.svelte';
  import { box, vertical } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  interface Props {
    beyond: Beyond;
    onopen?: (run: NonNullable<Rung['run']>) => void;
    width: number;
    height: number;
  }

  const { beyond, onopen, width, height }: Props = $props();

  const TERM_OF: Record<Rung['kind'], TermName> = {
    half: 'independent',
    pairs: 'pair-rule',
    paper: 'multiway',
    tracked: 'tracked',
    'vertex-weighted': 'vertex-weighted',
    cited: 'cited',
  };
  const [TOP, NAMES] = [20, 200];

  const { ladder, limit } = $derived(beyond);
  const pitch = $derived(Math.min(44, (height - TOP) / ladder.length));
  const bottom = $derived(TOP + pitch * ladder.length);
  const x = $derived(scaleLinear([ladder[0].ratio, limit], [NAMES, width - 104]));
</script>

{#snippet marks({ name, credit, ratio, kind, run }: Rung)}
  {@const middle = pitch / 2}
  {@const bar = box(NAMES - 2, middle - 6, x(ratio), middle + 6)}
  {@const hasCredit = pitch >= 30}
  <rect class="halo" {width} height={pitch} rx="5" />
  <text class="hue strong" x="4" y={hasCredit ? middle - 7 : middle}>
    {name}
    {#if !hasCredit && run}<tspan class="note">{TRAITS[run.algorithm].caution}</tspan>{/if}
  </text>
  {#if hasCredit}<text class="note" x="4" y={middle + 7}>{credit}</text>{/if}
  {#if kind === 'vertex-weighted'}
    <path class="tint outline" d={bar} />
  {:else if kind === 'cited'}
    <path class="outline" stroke-dasharray="3 2" d={bar} />
  {:else}<path class="hue" d={bar} />{/if}
  <text class="hue strong over" x={x(ratio) + 5} y={middle}>{num(ratio, 5)}</text>
{/snippet}

<path class="axis" d={vertical(NAMES, TOP - 4, bottom)} />
<text class="tick middle" x={NAMES} y="7">1/2</text>
<g {...term('limit')} data-tip="No online algorithm does better, even with every weight equal">
  <path class="guide" d={vertical(x(limit), TOP - 4, bottom)} />
  <Formula class="hue middle" x={x(limit)} y={7} text="the limit, $1 − 1/e$" />
</g>
{#each ladder as rung, index (rung.name)}
  {@const { name, credit, run } = rung}
  <g
    transform="translate(0 {bottom - (index + 1) * pitch})"
    {...term(TERM_OF[rung.kind])}
    data-tip={(run && TRAITS[run.algorithm].standing) ??
      `${name}: ${credit}${run ? '' : '. The lab does not run it.'}`}
  >
    {#if run && onopen}
      <g
        class="opens"
        role="button"
        tabindex="0"
        aria-label="Open {name} in the lab"
        onclick={() => onopen(run)}
        onkeydown={({ key }) => key === 'Enter' && onopen(run)}
      >
        {@render marks(rung)}
        <text class="link end" x={width - 4} y={pitch / 2}>Open ›</text>
      </g>
    {:else}{@render marks(rung)}{/if}
  </g>
{/each}

<style>
  .opens {
    cursor: pointer;
  }

  .opens:is(:hover, :focus-visible) .halo {
    fill-opacity: 0.09;
  }

  .link {
    fill: var(--accent);
  }
</style>
