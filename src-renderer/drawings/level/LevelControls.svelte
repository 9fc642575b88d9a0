<!--
@component
The choice between Lemma 6.5's two cases, and on request the sliders that break them.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { Choices } from '../../scene/choices.svelte.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { useScene } from '../../scene/scene.ts';
  import Tabs from '../../widgets/Tabs.svelte';
  import ClaimSliders from './ClaimSliders.svelte';

  const { frame, choices }: { frame: Frame; choices: Choices } = $props();

  const CASES = { below: 'Below the weight', above: 'Above it' };

  const scene = useScene();
  const cursor = useLevel();
  const { proof, claims } = $derived(cursor);
  const isAbove = $derived(proof !== null && proof.level > proof.weight);

  function show(side: keyof typeof CASES): void {
    const place = side === 'above' ? frame.levelAbove : frame.level;
    if (place) cursor.moveTo(place);
  }
</script>

{#if !scene.isLocked}
  <div class="row small">
    <div class="grow">
      {#if frame.levelAbove}
        <Tabs
          tabs={CASES}
          label="The case"
          bind:chosen={() => (isAbove ? 'above' : 'below'), show}
        />
      {/if}
    </div>
    {#if proof?.curves && !choices.triesToBreak && !claims.isTried}
      <button class="link" onclick={() => (choices.triesToBreak = true)}>Try to break it</button>
    {/if}
  </div>
  {#if proof?.curves && (choices.triesToBreak || claims.isTried)}
    <ClaimSliders
      {claims}
      rate={isAbove ? proof.curves.rate : undefined}
      gamma={frame.guarantee.gamma}
    />
  {/if}
{/if}

<style>
  .row :global(button.quiet) {
    padding-block: 0.1rem;
  }
</style>
