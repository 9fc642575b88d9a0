<!--
@component
The chain of bounds in one line, which opens into the ledger.
-->
<script lang="ts">
  import { total } from '../../../shared/basics/numbers.ts';
  import { isPrimalABound } from '../../../shared/run/settings.ts';
  import { term } from '../../terms/term.ts';
  import { extras } from '../../scene/layers.svelte.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import Ledger from './Ledger.svelte';

  const pour = usePour();
  const { standing, ledger, guarantee, settings } = $derived(pour.frame);
  const { primal, dual, floor } = $derived(standing);
  /** What is wrong or unproved is never folded away. */
  const isSound = $derived(
    Object.values(ledger.checks).every(Boolean) &&
      isPrimalABound(settings, guarantee) &&
      guarantee.failing.length === 0,
  );
  const sign = (left: number, right: number): string => (left >= right * (1 - 1e-9) ? '\\ge' : '<');
</script>

{#if extras.has('bars') || !isSound}
  <Ledger onclose={isSound ? () => extras.choose('bars', false) : undefined} />
{:else}
  <section class="row wrap" aria-label="Ledger" data-part="ledger">
    <p class="grow">
      <b {...term('P')}><Tex tex="P" /> {total(primal)}</b>
      <Tex tex={sign(primal, dual)} />
      <b {...term('D')}><Tex tex="D" /> {total(dual)}</b>
      <Tex tex={sign(dual, floor)} />
      <b {...term('gamma-OPT')}><Tex tex={'\\Gamma \\cdot \\mathrm{OPT}'} /> {total(floor)}</b>
    </p>
    <button
      class="link small not-presented"
      aria-expanded="false"
      onclick={() => extras.choose('bars', true)}
    >
      The proof so far ›
    </button>
  </section>
{/if}

<style>
  p {
    flex-basis: auto;
    font-variant-numeric: tabular-nums;
  }

  b {
    font-weight: 620;
  }
</style>
