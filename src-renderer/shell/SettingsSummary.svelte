<script lang="ts">
  import { TRAITS } from '../../shared/run/algorithms.ts';
  import { caveat } from '../../shared/run/settings.ts';
  import type { Frame } from '../../shared/frames/frame.ts';
  import Sign from '../figure/Sign.svelte';
  import Cited from '../text/Cited.svelte';
  import Tex from '../text/Tex.svelte';

  const { frame }: { frame: Frame } = $props();

  const { settings, guarantee } = $derived(frame);
  const isCertified = $derived(guarantee.failing.length === 0);
  const { parameters: usual, standing, caution } = $derived(TRAITS[settings.algorithm]);
  const isTuned = $derived(usual && (usual.m !== settings.m || usual.p !== settings.p));
</script>

{#snippet ratio()}<Tex tex="\Gamma" /> = {guarantee.gamma.toFixed(4)}{/snippet}

<span class="summary">
  <span class="clipped">
    {TRAITS[settings.algorithm].name}
    {#if !isCertified}
      · {@render ratio()}
    {:else if isTuned}
      · <Tex tex="m" /> = {settings.m} · <Tex tex="p" /> = {settings.p}
    {/if}
  </span>
  {#if isCertified}
    <span class="clipped">
      <span class="joint">·</span>
      {@render ratio()}
      {#if caution}
        <span class="muted" data-tip={standing}>{caution}</span>
      {:else}
        <span class="good" data-tip={standing ?? 'Every hypothesis of the proof holds'}>
          <Sign of="check" label="certified" />
        </span>
      {/if}
    </span>
  {:else}
    <span class="clipped bad" data-tip={caveat(guarantee)}>
      <Cited text={caveat(guarantee)} isInButton />
    </span>
  {/if}
</span>

<style>
  .summary {
    display: flex;
    gap: 0 0.3em;
    min-width: 0;
  }

  /* A narrow window has room for it only on two lines. */
  @media (max-width: 1240px) {
    .summary {
      flex-direction: column;
      font-size: 0.82rem;
      line-height: 1.2;
      text-align: left;
    }

    .joint {
      display: none;
    }
  }
</style>
