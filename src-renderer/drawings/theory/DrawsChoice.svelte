<script lang="ts">
  import type { Choices } from '../../scene/choices.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import Slider from '../../widgets/Slider.svelte';

  const {
    choices,
    most,
    hasDifference,
  }: { choices: Choices; most: number; hasDifference: boolean } = $props();

  const draws = $derived(Math.min(choices.draws, most));
</script>

<div class="row">
  <Slider
    label="Draws"
    value={draws}
    text={String(draws)}
    min={1}
    max={most}
    step={1}
    onmove={(moved) => (choices.draws = moved)}
  >
    Draws <Tex tex="n" />
  </Slider>
  {#if hasDifference}
    <label class="small">
      <input
        type="checkbox"
        bind:checked={() => choices.asDifference, (isOn) => (choices.asDifference = isOn)}
      /> As a difference
    </label>
  {/if}
</div>
