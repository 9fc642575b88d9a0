<!--
  @component
  Heads an algorithm's row in a table of results, with its m and p if it takes any.
-->
<script lang="ts">
  import { type Competitor, type Parameters, TRAITS } from '../../shared/algorithms.ts';
  import { parametersOf } from '../../shared/comparison.ts';
  import Tex from '../text/Tex.svelte';

  interface Props {
    result: Partial<Parameters> & { algorithm: Competitor };
    study: Parameters;
  }

  const { result, study }: Props = $props();

  const { name, color } = $derived(TRAITS[result.algorithm]);
  const parameters = $derived(parametersOf(result, study));
</script>

<th style:color>
  {name}
  {#if parameters}
    <span class="small muted">
      <Tex tex="m" /> = {parameters.m}, <Tex tex="p" /> = {parameters.p}
    </span>
  {/if}
</th>

<style>
  span {
    font-weight: 400;
    white-space: nowrap;
  }
</style>
