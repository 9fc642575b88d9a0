<!--
@component
A length or an area of the proof. Its role shows in its fill as well as in its colour.
-->
<script lang="ts">
  import { type TermName, TERMS } from '../../shared/terms/terms.ts';
  import { term } from '../terms/term.ts';

  const { name, d, tip }: { name: TermName; d: string; tip?: string } = $props();
</script>

<path class="hue outline {TERMS[name]}" {d} {...term(name)} data-tip={tip} />

<style>
  .beta,
  .credit {
    fill-opacity: 0.32;
  }

  .spare {
    fill-opacity: 0;
    stroke-dasharray: 2 2;
  }
</style>
