<!--
@component
The handle of the level cursor. Its track lies under the lanes' axis.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frame.ts';
  import type { LevelPlace } from '../../../shared/level.ts';
  import { num } from '../../../shared/numbers.ts';
  import { term } from '../../figure/term.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import type { Column } from './layout.ts';
  import { AXIS_MARGIN } from './stairs.ts';

  const {
    frame,
    place,
    axis,
    isShown,
  }: { frame: Frame; place: LevelPlace; axis: Column; isShown: boolean } = $props();

  const cursor = useLevel();
  const { vertex, level } = $derived(place);
  const lane = $derived(frame.lanes.find((one) => one.vertex === vertex));
  const band = $derived(
    lane?.bands.find(({ upTo }) => upTo >= level) ?? { y: 1, alpha: frame.guarantee.gamma },
  );

  function move(moved: number): void {
    cursor.moveTo({ vertex, level: moved });
    if (!isShown) ui.detail = 'level';
  }
</script>

<div
  class="row small"
  style:--left="{100 * axis.left}%"
  style:--length="{100 * (axis.right - axis.left)}%"
>
  <input
    type="range"
    aria-label="Weight level"
    aria-valuetext="{num(level, 3)}, in the lane of {lane?.label}"
    min="0"
    max={(lane?.axisMax ?? 1) * AXIS_MARGIN}
    step="any"
    value={level}
    oninput={({ currentTarget }) => move(currentTarget.valueAsNumber)}
    onpointerup={({ currentTarget }) => currentTarget.blur()}
  />
  <span class="clipped">
    {#if isShown}
      Weight level {num(level, 3)}:
      <span {...term('y', vertex)}><Tex tex="y_i(w)" /> = {num(band.y)}</span>,
      <span {...term('alpha-at', vertex)}><Tex tex="\alpha_i(w)" /> = {num(band.alpha)}</span>
    {:else}
      <span class="muted">Weight level: drag to see the proof at one level</span>
    {/if}
  </span>
</div>

<style>
  div {
    min-height: 1.5rem;
  }

  /* The middle of a thumb stops half its width short of the track's ends. */
  input {
    flex: none;
    width: calc(var(--length) + 16px);
    margin: 0 0 0 calc(var(--left) - 8px);
  }
</style>
