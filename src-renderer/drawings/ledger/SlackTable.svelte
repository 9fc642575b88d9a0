<!--
  @component
  Each edge's dual constraint. The claimed ratio can be raised, to see where the proof gives way.
-->
<script lang="ts">
  import { greatest } from '../../../shared/basics/arrays.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { grouped, plural } from '../../../shared/run/words.ts';
  import { hueOf } from '../../terms/hue.ts';
  import Sign from '../../figure/Sign.svelte';
  import Table from '../../figure/Table.svelte';
  import { term } from '../../terms/term.ts';
  import { ask } from '../../host/ask.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { placeOf, useScene } from '../../scene/scene.ts';
  import Tex from '../../text/Tex.svelte';
  import Caveat from '../../widgets/Caveat.svelte';
  import CoverBar from './CoverBar.svelte';

  const COLUMNS = [
    'Edge',
    { tex: 'w_{ij}' },
    { tex: '\\alpha_i' },
    { tex: '\\beta_j' },
    { name: 'The prices against the need', isUnseen: true },
    { name: 'Needs', class: 'needs', tip: 'The claim times the weight' },
    { name: 'Slack', tip: 'α + β, less the claim times the weight' },
  ];

  const scene = useScene();
  const { guarantee, ledger } = $derived(scene.frame);

  let tried = $state<number>();
  const claimed = $derived(scene.isLocked ? undefined : tried);
  const detail = new Query(() => ask('ledgerDetail', { ...placeOf(scene), ratio: claimed }));
  const rows = $derived(detail.value?.slack ?? []);
  const failures = $derived(rows.filter(({ holds }) => !holds).length);
  const claim = $derived(claimed ?? guarantee.gamma);
  // No claim needs more than the whole weight, so the bars keep their scale while it is dragged.
  const most = $derived(
    greatest(rows.flatMap(({ weight, alpha, beta }) => [weight, alpha + beta])),
  );
</script>

<div class="stack slack">
  <div class="row">
    <label class="grow">
      Claim
      <input
        class="grow"
        type="range"
        aria-label="Claimed ratio"
        min="0.5"
        max="1"
        step="0.001"
        value={claim}
        disabled={scene.isLocked}
        oninput={({ currentTarget }) => (tried = currentTarget.valueAsNumber)}
      />
    </label>
    <b {...term('claim')}>{claim.toFixed(4)}</b>
    <button class="link small" disabled={claimed === undefined} onclick={() => (tried = undefined)}>
      Back to <Tex tex="\Gamma" />
    </button>
  </div>
  <p role="status" class:bad={failures > 0}>
    {#if rows.length === 0}
      No edge has been accounted for yet.
    {:else if failures > 0}
      <Sign of="cross" /> These duals fall short of that claim on {grouped(failures)} of {plural(
        rows.length,
        'edge',
      )}.
    {:else}
      <Sign of="check" /> These duals meet that claim on {rows.length < ledger.edges
        ? `the latest ${rows.length} edges`
        : 'every edge'}. Raise it to break them.
    {/if}
    <Caveat {guarantee} />
  </p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" tabindex="0" role="region" aria-label="Slack of each edge">
    <Table columns={COLUMNS} {rows} isTight>
      {#snippet row({ vertex, arrival, offline, online, weight, alpha, beta, slack, holds })}
        <tr class:bad={!holds} {...mark({ vertex, arrival })}>
          <td class="edge" data-tip="{offline} – {online}">
            <div class="ends">
              <b class="clipped" style:color={hueOf(vertex)}>{offline}</b> –
              <span class="clipped">{online}</span>
            </div>
          </td>
          <td {...term('weight', vertex)}>{num(weight)}</td>
          <td {...term('alpha', vertex)}>{num(alpha)}</td>
          <td {...term('beta')}>{num(beta)}</td>
          <td class="bars">
            <CoverBar {vertex} {alpha} {beta} needed={claim * weight} {most} />
          </td>
          <td class="needs" {...term('needed', vertex)}>{num(claim * weight)}</td>
          <td {...term('slack')} style:color={holds ? 'var(--spare)' : 'var(--bad)'}>
            {slack === 0 ? 'tight' : num(slack, 3)}&nbsp;<Sign
              of={holds ? 'check' : 'cross'}
              label={holds ? 'holds' : 'fails'}
            />
          </td>
        </tr>
      {/snippet}
    </Table>
  </div>
</div>

<style>
  .slack {
    gap: 0.4rem;
    min-height: 0;
    max-height: 100%;
  }

  .scroller {
    container-type: inline-size;
    overflow: auto;
    white-space: nowrap;
  }

  /* A name may be a number too. */
  .edge {
    border-right: 1px solid var(--line);
  }

  .ends {
    display: flex;
    gap: 0.25em;
    max-width: 24cqw;
  }

  .bars {
    position: relative;
    width: 100%;
    min-width: 3rem;
  }

  /* In the side panel the post alone shows the need, which leaves room for the names. */
  @container (max-width: 30rem) {
    .scroller :global(.needs) {
      display: none;
    }

    .ends {
      max-width: 30cqw;
    }
  }

  .slack :global(:is(td, b)[data-pointed]) {
    background: color-mix(in srgb, currentColor 16%, transparent);
  }
</style>
