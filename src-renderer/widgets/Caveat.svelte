<!--
  @component
  Goes wherever Γ is shown. It is empty unless a hypothesis of the proof fails.
-->
<script lang="ts">
  import { caveat, type Guarantee } from '../../shared/run/settings.ts';
  import Cited from '../text/Cited.svelte';

  const { guarantee }: { guarantee: Guarantee } = $props();
</script>

{#if guarantee.failing.length > 0}
  <span class="bad"><Cited text={caveat(guarantee)} /></span>
{/if}
