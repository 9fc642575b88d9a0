<script lang="ts">
  import { runNames } from '../../shared/frames/loss-words.ts';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import { percent } from '../../shared/basics/numbers.ts';
  import type { RunLosses } from '../../shared/frames/overview.ts';
  import { grouped, named, shortened } from '../../shared/run/words.ts';
  import { showStep } from '../state/overview.svelte.ts';

  const { accounts, parting }: RunLosses = $props();

  const deeds = $derived(
    accounts.map(({ settings }, run) => {
      const name = runNames(accounts)[run];
      const winner = parting?.winners[run];
      if (!winner) return `${name} leaves it unmatched`;
      const share = hasShares(settings) ? ` (share ${percent(winner.share)})` : '';
      return `${name} gives it to ${named('vertex', shortened(winner.label, 40))}${share}`;
    }),
  );
</script>

<p class="small" role="status">
  {#if parting}
    {@const { arrival, label } = parting}
    They first part at
    <button class="link" onclick={() => showStep({ arrival, phase: 'match' })}>
      {named('arrival', shortened(label, 30))} (#{grouped(arrival + 1)})
    </button>: {deeds.join(', and ')}.
  {:else}
    They never part: every arrival has the same winner in both.
  {/if}
</p>

<style>
  p {
    padding-left: 0.6rem;
    border-left: 3px solid var(--accent);
    overflow-wrap: anywhere;
  }
</style>
