<!--
@component
A higher reset rate or Γ than the algorithm's, tried on the picture alone.
-->
<script lang="ts">
  import { MOST_CLAIMED } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import type { Claims } from '../../scene/level.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import Slider from '../../widgets/Slider.svelte';

  /** `gamma` is the algorithm's own, and `rate` the one drawn. With no rate, there is no slider for it. */
  const { claims, rate, gamma }: { claims: Claims; rate?: number; gamma: number } = $props();
</script>

<div
  class="row"
  data-tip="Raise it until the picture breaks. The run and its shares stay as they are."
>
  {#if rate !== undefined}
    <Slider
      label="Reset rate r"
      value={claims.rate ?? rate}
      text={num(claims.rate ?? rate)}
      max={MOST_CLAIMED.rate}
      step={0.1}
      onmove={(moved) => (claims.rate = moved)}
    >
      <Tex tex="r" />
    </Slider>
  {/if}
  <Slider
    label="Claimed Γ"
    value={claims.gamma ?? gamma}
    text={(claims.gamma ?? gamma).toFixed(4)}
    min={Math.floor(gamma * 1000) / 1000}
    max={MOST_CLAIMED.gamma}
    step={0.001}
    onmove={(moved) => (claims.gamma = moved > gamma ? moved : undefined)}
  >
    <Tex tex="\Gamma" />
  </Slider>
  <button class="link small" disabled={!claims.isTried} onclick={claims.clear}>Put back</button>
</div>
