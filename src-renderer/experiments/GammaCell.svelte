<script lang="ts">
  import { type Competitor, TRAITS } from '../../shared/run/algorithms.ts';
  import { caveat, type Guarantee } from '../../shared/run/settings.ts';

  const { outcome }: { outcome: Guarantee & { algorithm: Competitor } } = $props();

  const gamma = $derived(outcome.gamma.toFixed(4));
  const { standing, caution } = $derived(TRAITS[outcome.algorithm]);
</script>

{#if caveat(outcome)}
  <td class="bad" data-tip="Γ = {gamma} is {caveat(outcome)}">no&nbsp;guarantee</td>
{:else}
  <td data-tip={standing}>
    {#if caution}<span class="muted">{caution}&nbsp;</span>{/if}{gamma}
  </td>
{/if}
