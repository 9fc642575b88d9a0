<script lang="ts">
  import { ALGORITHM_NAMES } from '../../shared/settings.ts';
  import type { Frame } from '../../shared/frame.ts';
  import Tex from '../text/Tex.svelte';
  import Caveat from '../widgets/Caveat.svelte';

  const { frame }: { frame: Frame } = $props();

  const { settings, guarantee } = $derived(frame);
  const isCertified = $derived(guarantee.failing.length === 0);
</script>

<span>
  {ALGORITHM_NAMES[settings.algorithm]} ·
  {#if settings.algorithm === 'multiway' && isCertified}
    <Tex tex="m" /> = {settings.m} · <Tex tex="p" /> = {settings.p} ·
  {/if}
  <Tex tex="\Gamma" /> = {guarantee.gamma.toFixed(4)}
  {#if isCertified}<span class="good" data-tip="Every hypothesis of the proof holds"> ✓ </span>{/if}
  <Caveat {guarantee} />
</span>
