<script lang="ts">
  import { plural, shortened } from '../../../shared/words.ts';
  import Figure from '../../figure/Figure.svelte';
  import { useScene } from '../../state/scene.ts';
  import Tex from '../../text/Tex.svelte';
  import Caveat from '../../widgets/Caveat.svelte';
  import LedgerBars from './LedgerBars.svelte';
  import LedgerDialog from './LedgerDialog.svelte';

  const scene = useScene();
  const { ledger, guarantee, settings } = $derived(scene.frame);
  const { checks, edges, failedEdges, failedSteps } = $derived(ledger);

  let isOpen = $state(false);
</script>

{#snippet check(holds: boolean, tex: string, words: string)}
  <li class={holds ? 'not-presented' : 'bad'}>
    <span class:good={holds} role="img" aria-label={holds ? 'holds' : 'fails'}>
      {holds ? '✓' : '✗'}
    </span>
    <Tex {tex} />
    {words}
  </li>
{/snippet}

<section aria-label="Ledger" data-part="ledger">
  <div class="row">
    <h3 class="grow clipped">
      The proof so far{ledger.after === null ? '' : `, after ${shortened(ledger.after, 60)}`}
    </h3>
    <button class="link small not-presented" onclick={() => (isOpen = true)}>
      History and slack ›
    </button>
  </div>
  <div class="bars">
    <Figure title="The chain of bounds" enlargedHeight={200}>
      {#snippet children(width, height)}
        <LedgerBars {ledger} {width} {height} hasCoins={settings.algorithm !== 'greedy'} />
      {/snippet}
    </Figure>
  </div>
  <ul class="small">
    {@render check(
      checks.primalCoversDual,
      'P \\ge D',
      failedSteps > 0 ? `is not kept up on ${plural(failedSteps, 'step')}` : 'at every step',
    )}
    {@render check(checks.dualCoversFloor, 'D \\ge \\Gamma \\cdot \\mathrm{OPT}', '')}
    {@render check(
      checks.edgesCovered,
      '\\alpha_i + \\beta_j \\ge \\Gamma w_{ij}',
      failedEdges > 0
        ? `fails on ${plural(failedEdges, 'edge')}`
        : edges === 0
          ? 'with no edge yet'
          : `on ${edges > 1 ? 'all ' : ''}${plural(edges, 'edge')}`,
    )}
    {#if guarantee.failing.length > 0}<li><Tex tex="\Gamma" /> is <Caveat {guarantee} /></li>{/if}
  </ul>
  {#if isOpen}<LedgerDialog onclose={() => (isOpen = false)} />{/if}
</section>

<style>
  .bars {
    height: clamp(5.7rem, 12vh, 8rem);
    margin-block: 0.2rem;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
