<script lang="ts">
  import type { Claims } from '../../scene/level.svelte.ts';
  import Slider from '../../widgets/Slider.svelte';

  const { claims, gamma }: { claims: Claims; gamma: number } = $props();

  /** The algorithm's own Γ lies between two stops, and the slider snaps to it. */
  const SNAP = 0.0006;
  const start = $derived(claims.gamma ?? gamma);
</script>

<div class="row">
  <Slider
    label="Where a starts"
    value={start}
    text={start.toFixed(4)}
    min={0.4}
    max={0.7}
    step={0.001}
    onmove={(moved) => (claims.gamma = Math.abs(moved - gamma) < SNAP ? undefined : moved)}
  />
</div>
