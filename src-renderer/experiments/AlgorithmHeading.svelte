<!--
  @component
  Heads an algorithm's row in a table of results, with its m and p if it takes any.
-->
<script lang="ts">
  import { type Competitor, type Parameters, TRAITS } from '../../shared/run/algorithms.ts';
  import { parametersOf } from '../../shared/studies/comparison.ts';
  import { horizontal } from '../figure/paths.ts';
  import Tex from '../text/Tex.svelte';

  interface Props {
    result: Partial<Parameters> & { algorithm: Competitor };
    study: Parameters;
    /** Shows its line's dashes, as the key to a chart. */
    hasLine?: boolean;
  }

  const { result, study, hasLine = false }: Props = $props();

  const { name, color, dash } = $derived(TRAITS[result.algorithm]);
  const parameters = $derived(parametersOf(result, study));
</script>

<th style:color>
  {#if hasLine}
    <svg width="32" height="8" aria-hidden="true">
      <path
        d={horizontal(4, 0, 30)}
        stroke="currentColor"
        stroke-width="2"
        stroke-dasharray={dash}
      />
    </svg>
  {/if}
  {name}
  {#if parameters}
    <span class="small muted">
      <Tex tex="m" /> = {parameters.m}, <Tex tex="p" /> = {parameters.p}
    </span>
  {/if}
</th>

<style>
  svg {
    display: inline;
  }

  span {
    font-weight: 400;
    white-space: nowrap;
  }
</style>
