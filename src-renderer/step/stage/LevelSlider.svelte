<!--
@component
The handle of the level cursor. Its track lies under the lanes' axis.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { term } from '../../figure/term.ts';
  import { useLevel } from '../../state/level.svelte.ts';
  import type { Layers } from '../../state/layers.svelte.ts';
  import { isPhone } from '../../state/screen.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import type { Column } from './layout.ts';
  import { AXIS_MARGIN } from './stairs.ts';

  const {
    frame,
    place,
    axis,
    isShown,
    layers,
  }: { layers: Layers; frame: Frame; place: LevelPlace; axis: Column; isShown: boolean } = $props();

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
  class:wrap={axis.right > 0.6 || isPhone.current}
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
  <div class="grow words">
    {#if isShown}
      <span class="clipped">
        Weight level {num(level, 3)}:
        {#if layers.shows('y')}<span {...term('y', vertex)}>
            <Tex tex="y_i(w)" /> = {num(band.y)}
          </span>{layers.shows('alpha') ? ',' : ''}{/if}
        {#if layers.shows('alpha')}
          <span {...term('alpha-at', vertex)}>
            <Tex tex="\alpha_i(w)" /> = {num(band.alpha)}
          </span>{/if}
      </span>
    {:else}
      <span class="clipped muted">Weight level: drag to see the proof at one level</span>
    {/if}
  </div>
</div>

<style>
  .row {
    row-gap: 0;
    min-height: 1.5rem;
  }

  .wrap > .words {
    flex-basis: 100%;
  }

  .clipped {
    display: block;
  }

  /* The middle of a thumb stops half its width short of the track's ends. */
  input {
    flex: none;
    width: calc(var(--length) + 16px);
    margin: 0 0 0 calc(var(--left) - 8px);
  }
</style>
