<script lang="ts">
  import type { Note } from '../../shared/sessions/document.ts';
  import type { Frame } from '../../shared/frames/frame.ts';
  import { num, percent, total } from '../../shared/basics/numbers.ts';
  import { phaseName } from '../../shared/run/position.ts';
  import { runnersOf } from '../../shared/frames/race.ts';
  import { DUMMY } from '../../shared/run/step.ts';
  import { plural } from '../../shared/run/words.ts';
  import Figure from '../figure/Figure.svelte';
  import Table from '../figure/Table.svelte';
  import { storyOf } from '../drawings/algorithms/stories.ts';
  import { offerScales } from '../drawings/phases/offer-curves.ts';
  import Offers from '../drawings/phases/Offers.svelte';
  import { partsOf } from '../drawings/phases/ShareBar.svelte';
  import { winnerOf } from '../drawings/narration/narration.ts';
  import Tex from '../text/Tex.svelte';
  import Typeset from '../text/Typeset.svelte';
  import { askedShare, canFindWinner } from './asked.ts';
  import Result from './Result.svelte';

  const { frame, notes, isWorksheet }: { frame: Frame; notes: Note[]; isWorksheet: boolean } =
    $props();

  const { step, ledger, position, settings } = $derived(frame);
  const { picking } = $derived(storyOf(settings));
  const isGreedy = $derived(!picking);
  const bidders = $derived(step?.neighbours.filter(({ curve }) => curve.length > 0) ?? []);
  const columns = $derived([
    'Neighbour',
    { tex: 'w_{ij}' },
    'held',
    ...(picking ? [{ tex: '\\alpha_i' }, 'offer', 'share', picking.column] : ['gain']),
  ]);

  function drawsOf(vertex: number): string {
    if (step?.exchange?.role === 'reweight') {
      const candidate = step.exchange.candidates.find((one) => one.vertex === vertex);
      return candidate ? percent(candidate.chance) : '–';
    }
    if (step?.stretches)
      return (
        runnersOf(step)
          .find((one) => one.vertex === vertex)
          ?.clock.toFixed(3) ?? '–'
      );
    const contender = step?.contenders.find((candidate) => candidate.vertex === vertex);
    if (!contender) return '–';
    return `${contender.multiplicity}${contender.strength === null ? '' : ` (${contender.strength.toFixed(3)})`}`;
  }
</script>

{#snippet answer(text: string, canBeFound = true)}
  <Result {text} isAsked={isWorksheet && canBeFound} />
{/snippet}

{#if step}
  {#snippet dummy()}
    <td colspan="5">dummy</td>
    <td>{@render answer(num(step.dummyShare), askedShare(step) === DUMMY)}</td>
    <td>{drawsOf(DUMMY)}</td>
  {/snippet}
  <section>
    <h3>{position.arrival + 1}. <span class="name-tag">{step.label}</span></h3>
    <div class="columns">
      <div class="grow">
        <Table
          {columns}
          rows={step.neighbours}
          foot={!isGreedy && step.dummyShare > 0 ? dummy : undefined}
        >
          {#snippet row({ vertex, label, weight, heldBefore, alphaBefore, opening, share })}
            <tr>
              <th scope="row">{label}</th>
              <td>{num(weight)}</td>
              <td>{num(heldBefore?.weight ?? 0)}</td>
              {#if isGreedy}
                <td>{@render answer(num(Math.max(0, weight - (heldBefore?.weight ?? 0))))}</td>
              {:else}
                <td>{num(alphaBefore)}</td>
                <td>{@render answer(num(opening))}</td>
                <td>{@render answer(num(share), vertex === askedShare(step))}</td>
                <td>{drawsOf(vertex)}</td>
              {/if}
            </tr>
          {/snippet}
        </Table>
        <p class="small facts">
          {#if step.degree > step.neighbours.length}<span>
              Not listed: {plural(step.degree - step.neighbours.length, 'neighbour')}.
            </span>{/if}
          <span><Tex tex="\beta_j" /> = {@render answer(num(step.beta), false)}</span>
          <span>
            winner: {@render answer(
              winnerOf(step)?.label ?? 'nobody',
              canFindWinner(step, isGreedy),
            )}
          </span>
          <span>gain {@render answer(num(step.gain))}</span>
          <span><Tex tex="\Delta P" /> = {num(step.account.primalGain)}</span>
          <span>
            <Tex tex="\Delta\alpha" /> = {num(step.account.alphaBelow + step.account.alphaAbove)}
          </span>
          <span><Tex tex="P" /> = {@render answer(total(ledger.primal))}</span>
          <span><Tex tex="D" /> = {@render answer(total(ledger.dual))}</span>
          <span>value {@render answer(total(ledger.value))}</span>
        </p>
      </div>
      {#if bidders.length > 0}
        <div class="plot">
          <Figure title="The offers for {step.label}" hasTools={false}>
            {#snippet children(width, height)}
              {@const { x, y } = offerScales(bidders, width, height - 18, 6)}
              <Offers {bidders} {x} {y} level={step.beta} parts={partsOf(step)} />
            {/snippet}
          </Figure>
        </div>
      {/if}
    </div>
    {#each notes as { phase, text } (phase)}<p class="note">
        <span class="muted">{phaseName(phase, settings.algorithm)}:</span>
        <Typeset {text} />
      </p>{/each}
  </section>
{/if}

<style>
  section {
    margin-top: 0.8rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  td {
    white-space: nowrap;
  }

  section :global(thead th) {
    overflow-wrap: normal;
  }

  /* A name may be a number too. */
  th {
    border-right: 1px solid var(--rule);
    font-weight: 620;
  }

  .columns {
    display: flex;
    gap: 1rem;
  }

  .plot {
    width: 16rem;
    height: 10rem;
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.3rem 1rem;
    margin-top: 0.5rem;
  }
</style>
