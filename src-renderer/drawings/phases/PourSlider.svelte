<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { num } from '../../../shared/basics/numbers.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import Slider from '../../widgets/Slider.svelte';

  const pour = usePour();
  const poured = $derived(pour.stop?.poured ?? 1);
  const text = $derived.by(() => {
    if (pour.heldLevel === null || poured === 1) return `${Math.round(100 * poured)}%`;
    return `${num(poured, 3)} in all: ${poured > 1 ? 'too much' : 'too little'}`;
  });
</script>

<fieldset class="row" disabled={pour.isLocked}>
  <Slider
    label="Pour"
    value={pour.heldLevel === null ? pour.poured : Math.min(1, poured)}
    {text}
    max={1}
    step={0.01}
    onmove={(moved) => pour.scrub(moved)}
  />
  <button class="link" aria-label="Pour again" data-tip="Pour again" onclick={() => pour.replay()}>
    <RotateCcw size="1.1em" />
  </button>
</fieldset>
