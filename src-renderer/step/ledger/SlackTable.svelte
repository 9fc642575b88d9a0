<!--
  @component
  Each edge's dual constraint. The claimed ratio can be raised, to see where the proof gives way.
-->
<script lang="ts">
  import { num } from '../../../shared/numbers.ts';
  import { grouped, plural } from '../../../shared/words.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { ask } from '../../state/ask.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { placeOf, useScene } from '../../state/scene.ts';
  import Tex from '../../text/Tex.svelte';
  import Caveat from '../../widgets/Caveat.svelte';

  const scene = useScene();
  const { guarantee, ledger } = $derived(scene.frame);

  let claimed = $state<number>();
  const detail = new Query(() => ask('ledgerDetail', { ...placeOf(scene), ratio: claimed }));
  const rows = $derived(detail.value?.slack ?? []);
  const failures = $derived(rows.filter(({ holds }) => !holds).length);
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
        value={claimed ?? guarantee.gamma}
        oninput={({ currentTarget }) => (claimed = currentTarget.valueAsNumber)}
      />
    </label>
    <b>{(claimed ?? guarantee.gamma).toFixed(4)}</b>
    <button
      class="link small"
      disabled={claimed === undefined}
      onclick={() => (claimed = undefined)}
    >
      Back to <Tex tex="\Gamma" />
    </button>
  </div>
  <p role="status" class:bad={failures > 0}>
    {#if rows.length === 0}
      No edge has been accounted for yet.
    {:else if failures > 0}
      ✗ These duals fall short of that claim on {grouped(failures)} of {plural(
        rows.length,
        'edge',
      )}.
    {:else}
      ✓ These duals cover {rows.length < ledger.edges
        ? `the latest ${rows.length} edges`
        : 'every edge'}. Raise the claim to break them.
    {/if}
    <Caveat {guarantee} />
  </p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" tabindex="0" role="region" aria-label="Slack of each edge">
    <table class="data">
      <thead>
        <tr>
          <th>Edge</th>
          <th><Tex tex={'w_{ij}'} /></th>
          <th><Tex tex="\alpha_i" /></th>
          <th><Tex tex="\beta_j" /></th>
          <th data-tip="α + β, less the claim times the weight">Slack</th>
        </tr>
      </thead>
      <tbody>
        {#each rows as { vertex, arrival, offline, online, weight, alpha, beta, slack, holds } (`${arrival} ${vertex}`)}
          <tr class:bad={!holds} {...mark({ vertex, arrival })}>
            <td class="edge"><b style:color={hueOf(vertex)}>{offline}</b> – {online}</td>
            <td>{num(weight)}</td>
            <td>{num(alpha)}</td>
            <td>{num(beta)}</td>
            <td>{slack === 0 ? 'tight' : num(slack, 3)}&nbsp;{holds ? '✓' : '✗'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .slack {
    gap: 0.4rem;
    min-height: 0;
    max-height: 100%;
  }

  .scroller {
    overflow: auto;
  }

  .edge {
    overflow-wrap: anywhere;
  }
</style>
