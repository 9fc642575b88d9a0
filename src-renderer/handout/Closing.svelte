<!--
  @component
  The lanes after the last printed arrival, and the inequality that the proof ends on.
-->
<script lang="ts">
  import { hasShares } from '../../shared/run/algorithms.ts';
  import type { Frame } from '../../shared/frames/frame.ts';
  import { num, total } from '../../shared/basics/numbers.ts';
  import { isPrimalABound } from '../../shared/run/settings.ts';
  import Tex from '../text/Tex.svelte';
  import { canFindOptimum } from './asked.ts';
  import Result from './Result.svelte';
  import Still from './Still.svelte';
  import StillStage from './StillStage.svelte';

  const { frame, isWorksheet }: { frame: Frame; isWorksheet: boolean } = $props();

  const { ledger, position, counts, settings, guarantee } = $derived(frame);
  const { primal, dual, floor, optimum, value, checks } = $derived(ledger);
  const isEnd = $derived(position.arrival === counts.online - 1);
  const sign = (holds: boolean): string => (isWorksheet ? '\\square' : holds ? '\\ge' : '<');
</script>

<section aria-label="The closing inequality">
  <h3>{isEnd ? 'At the end' : `After arrival ${position.arrival + 1}`}</h3>
  {#if !isWorksheet}
    {#key frame}<Still {frame}><StillStage hidden={['gains']} /></Still>{/key}
  {/if}
  <p>
    The heaviest matching of {isEnd ? 'the whole graph' : 'the arrivals so far'} weighs
    <Tex tex={'\\mathrm{OPT}'} /> =
    <Result text={total(optimum)} isAsked={isWorksheet && canFindOptimum(frame)} />.
    {#if isWorksheet}Fill in the three numbers, and the signs between them.{/if}
  </p>
  <p class="chain">
    <span><Tex tex="P" /> = <Result text={total(primal)} isAsked={isWorksheet} /></span>
    <Tex tex={sign(checks.primalCoversDual)} />
    <span><Tex tex="D" /> = <Result text={total(dual)} isAsked={isWorksheet} /></span>
    <Tex tex={sign(checks.dualCoversFloor)} />
    <span>
      <Tex tex={'\\Gamma \\cdot \\mathrm{OPT}'} /> = <Result
        text={total(floor)}
        isAsked={isWorksheet}
      />
    </span>
  </p>
  <p>
    This run collected a value of <Result text={total(value)} isAsked={isWorksheet} />.
    {#if optimum > 0}Its ratio to <Tex tex={'\\mathrm{OPT}'} /> is <Result
        text={num(value / optimum)}
        isAsked={isWorksheet}
      />.{/if}
    {#if !isPrimalABound(settings, guarantee)}
      Here <Tex tex="P" /> is no bound on the mean, because a vertex’s edges differ in weight.
    {:else if hasShares(settings)}
      That is one sample: <Tex tex="P" /> is a lower bound on the mean over all coins.
    {/if}
  </p>
</section>

<style>
  section {
    margin-top: 0.8rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
    break-inside: avoid;
  }

  .chain {
    display: flex;
    align-items: baseline;
    justify-content: center;
    gap: 1.2rem;
    margin-block: 0.8rem;
    font-size: 1.15rem;
  }
</style>
