<script lang="ts">
  import type { Frame } from '../../../shared/frame.ts';
  import { ui } from '../../state/ui.svelte.ts';

  const {
    frame,
    hasSwitches,
    hidesSequence,
  }: { frame: Frame; hidesSequence: boolean; hasSwitches: boolean } = $props();

  const { algorithm } = $derived(frame.settings);
</script>

<div class="row small muted">
  <ul class="row grow" aria-label="Key">
    <li><i class="held"></i>held</li>
    <li><i class="disposed"></i>disposed</li>
    <li><i></i>unused</li>
    {#if algorithm !== 'greedy' && !hidesSequence}<li>★ won</li>{/if}
    {#if frame.lanes.some(({ thinned }) => thinned)}<li>the thinnest bands are left out</li>{/if}
  </ul>
  {#if hasSwitches}
    <label data-tip="Lay the heaviest matching of the whole instance over the graph">
      <input type="checkbox" bind:checked={ui.showsOptimum} /> Optimal matching
    </label>
    {#if algorithm === 'multiway'}
      <label data-tip="Show the entries of each win sequence that are not yet used">
        <input type="checkbox" bind:checked={ui.peeks} /> Peek ahead
      </label>
    {/if}
    {#if algorithm !== 'greedy'}
      <label
        data-tip="Show only what an adversary may know: the shares and the duals, but not who won"
      >
        <input type="checkbox" bind:checked={ui.hidesCoins} /> Hide the coins
      </label>
    {/if}
  {/if}
</div>

<style>
  .row {
    gap: 0.9rem;
    white-space: nowrap;
  }

  ul {
    margin: 0;
    padding: 0;
    overflow: hidden;
    list-style: none;
  }

  label {
    gap: 0.15rem;
    min-height: 24px;
  }

  i {
    display: inline-block;
    width: 1.3rem;
    margin-right: 0.3rem;
    border-top: 1px solid var(--rule);
    vertical-align: middle;
  }

  .held {
    border-top: 2.5px solid var(--ink);
  }

  .disposed {
    border-top: 1.5px dashed var(--muted);
  }
</style>
