<!--
@component
A named slider with its value beside it.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** Shown in place of the label. */
    children?: Snippet;
    value: number;
    /** The value in words. */
    text: string;
    min?: number;
    max: number;
    step: number | 'any';
    onmove: (value: number) => void;
  }

  const { label, children, value, text, min = 0, max, step, onmove }: Props = $props();
</script>

<label class="grow small">
  {#if children}{@render children()}{:else}{label}{/if}
  <!-- It gives up the focus after a drag, so that the arrow keys go on stepping. -->
  <input
    class="grow"
    type="range"
    aria-label={label}
    aria-valuetext={text}
    {min}
    {max}
    {step}
    {value}
    oninput={({ currentTarget }) => onmove(currentTarget.valueAsNumber)}
    onpointerup={({ currentTarget }) => currentTarget.blur()}
  />
  <span aria-hidden="true">{text}</span>
</label>

<style>
  label {
    white-space: nowrap;
  }

  input {
    width: 3rem;
    margin: 0;
  }

  span {
    min-width: 2.6em;
    font-variant-numeric: tabular-nums;
  }
</style>
