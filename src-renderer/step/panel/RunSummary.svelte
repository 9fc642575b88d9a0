<!--
@component
What a finished run came to, and what to do next.
-->
<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { total } from '../../../shared/basics/numbers.ts';
  import { ask } from '../../host/ask.ts';
  import { canEdit } from '../../host/bridge.ts';
  import { runCommand } from '../../commands/commands.ts';
  import { switchSession } from '../../state/files.ts';
  import { lab } from '../../state/lab.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { storyOf } from '../../drawings/algorithms/stories.ts';
  import { conclusion } from '../../drawings/narration/conclusion.ts';

  const { onback }: { onback: () => void } = $props();

  const greedy = new Query(
    () => ask('greedyValue', {}),
    () => lab.version,
  );
  const { ledger, settings } = $derived(lab.frame);
  const hidesValue = $derived(ui.hidesCoins && hasShares(settings));
</script>

<div
  class="summary small"
  data-part="narration"
  role="group"
  aria-label="Summary of the run"
  aria-busy={greedy.isOutdated}
>
  <p class="totals">
    <span>This run <b>{hidesValue ? 'hidden' : total(ledger.value)}</b></span>
    <span>Greedy <b>{greedy.value === null ? '…' : total(greedy.value)}</b></span>
    <span>P <b>{total(ledger.primal)}</b></span>
    <span>OPT <b>{total(ledger.optimum)}</b></span>
    <button
      class="link not-presented"
      data-tip="Where value was lost, and why"
      onclick={() => (ui.view = 'overview')}
    >
      Whole run
    </button>
  </p>
  <p role="status">
    {greedy.value === null
      ? ''
      : conclusion(lab.frame, greedy.value, storyOf(settings).promise(lab.frame))}
  </p>
  <p class="next not-presented">
    {#if canEdit}
      {#if 2 * (greedy.value ?? Infinity) > ledger.optimum}
        <button class="link" onclick={() => switchSession('openExample', { name: 'triangle' })}>
          See greedy trapped
        </button>{/if}
      <button class="link" onclick={() => runCommand('adversary')}>Be the adversary</button>
    {:else}
      <button class="link" onclick={() => runCommand('start')}>Step through it again</button>
    {/if}
    <button class="link" data-tip="Read this step’s own sentences" onclick={onback}>
      Last step
    </button>
  </p>
</div>

<style>
  .summary {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    min-height: 5.9rem;
    padding-left: 0.6rem;
    border-left: 3px solid var(--accent);
  }

  .totals,
  .next {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.9rem;
  }
</style>
