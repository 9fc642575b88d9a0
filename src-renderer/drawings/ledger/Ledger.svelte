<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import type { Hideable } from '../../../shared/lessons/lesson.ts';
  import { isPrimalABound } from '../../../shared/run/settings.ts';
  import { plural, shortened } from '../../../shared/run/words.ts';
  import Figure from '../../figure/Figure.svelte';
  import Sign from '../../figure/Sign.svelte';
  import { usePour } from '../../scene/pour.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import Caveat from '../../widgets/Caveat.svelte';
  import LedgerBars from './LedgerBars.svelte';

  interface Props {
    /** A lesson hides the bars that it has not yet explained, and with them the checks. */
    hidden?: Hideable[];
    /** Given where it can be folded to one line. */
    onclose?: () => void;
  }

  const { hidden = [], onclose }: Props = $props();

  const isProof = $derived(!hidden.includes('primal') && !hidden.includes('dual'));
  const pour = usePour();
  const { ledger, standing, guarantee, settings, step, position } = $derived(pour.frame);
  const { checks, edges, failedEdges, failedSteps } = $derived(ledger);

  /** If P bounds nothing, the checks are still true of the books, but prove nothing about the run. */
  const isBound = $derived(isPrimalABound(settings, guarantee));

  const when = $derived.by(() => {
    if (step && position.phase !== 'arrive' && position.phase !== 'account')
      return ', audit to come';
    return ledger.after === null ? '' : `, after ${shortened(ledger.after, 60)}`;
  });
</script>

{#snippet check(holds: boolean, tex: string, words: string)}
  <li class={holds ? 'not-presented' : 'bad'}>
    <span class:good={holds && isBound}>
      <Sign of={holds ? 'check' : 'cross'} label={holds ? 'holds' : 'fails'} />
    </span>
    <Tex {tex} />
    {words}
  </li>
{/snippet}

<section aria-label="Ledger" data-part="ledger">
  <div class="row">
    <h3 class="grow clipped">
      {!isProof ? 'The score' : isBound ? 'The proof' : 'The books'} so far{when}
    </h3>
    {#if isProof}<button class="link small not-presented" onclick={() => (ui.detail = 'ledger')}>
        History and slack ›
      </button>{/if}
    {#if onclose}<button class="link small" aria-expanded="true" onclick={onclose}>
        Fold
      </button>{/if}
  </div>
  <div class="bars">
    <Figure title="The chain of bounds" enlargedHeight={200}>
      {#snippet children(width, height)}
        <LedgerBars
          {hidden}
          {standing}
          audited={ledger}
          {width}
          {height}
          {isBound}
          hasCoins={hasShares(settings)}
        />
      {/snippet}
    </Figure>
  </div>
  {#if isProof}<ul class="small">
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
      {#if !isBound}
        <li class="bad">
          No guarantee: here the mean can fall below <Tex tex="P" />.
        </li>
      {:else if guarantee.failing.length > 0}
        <li><Tex tex="\Gamma" /> is <Caveat {guarantee} /></li>
      {/if}
    </ul>{/if}
</section>

<style>
  /* The tools lie over the heading, clear of the numbers and of the link. */
  .bars {
    --tools-right: 11.5rem;

    height: clamp(5.7rem, 12vh, 8rem);
    margin-block: 0.2rem;
  }

  :global(.presenting) .bars {
    --tools-right: 0;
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
