<script lang="ts">
  import { num } from '../../../shared/basics/numbers.ts';
  import type { Choices } from '../../scene/choices.svelte.ts';
  import Slider from '../../widgets/Slider.svelte';

  const { choices, step }: { choices: Choices; step: number } = $props();

  const LONGEST = 1.5;
</script>

<div class="row">
  <Slider
    label="Streak x"
    value={choices.streak}
    text={num(choices.streak)}
    max={LONGEST}
    {step}
    onmove={(moved) => (choices.streak = moved)}
  />
</div>
