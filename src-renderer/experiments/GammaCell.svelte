<script lang="ts">
  import { caveat, type Guarantee } from '../../shared/run/settings.ts';

  const { guarantee }: { guarantee: Guarantee } = $props();

  const gamma = $derived(guarantee.gamma.toFixed(4));
</script>

{#if caveat(guarantee)}
  <td class="bad" data-tip="Γ = {gamma} is {caveat(guarantee)}">no&nbsp;guarantee</td>
{:else}
  <td>{gamma}</td>
{/if}
