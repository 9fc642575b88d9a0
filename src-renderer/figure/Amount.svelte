<!--
@component
A length or an area of the proof. Its role shows in its pattern as well as in its colour.
-->
<script lang="ts">
  import { type TermName, TERMS } from '../../shared/terms/terms.ts';
  import Hatch from './Hatch.svelte';
  import { term } from './term.ts';

  const { name, d, tip }: { name: TermName; d: string; tip?: string } = $props();
  const hatch = $props.id();
  const role = $derived(TERMS[name]);
</script>

<g {...term(name)} data-tip={tip}>
  {#if role === 'alpha'}
    <Hatch id={hatch} />
    <path class="tint" {d} />
    <path class="outline" style:fill="url(#{hatch})" {d} />
  {:else}
    <path class="hue outline {role}" {d} />
  {/if}
</g>

<style>
  .beta {
    fill-opacity: 0.32;
  }

  .spare {
    fill-opacity: 0.2;
    stroke-dasharray: 2 2;
  }
</style>
