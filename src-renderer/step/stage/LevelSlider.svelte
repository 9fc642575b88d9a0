<!--
@component
The handle of the level cursor. Its track lies under the lanes' axis.
-->
<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { term } from '../../terms/term.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import type { Layers } from '../../scene/layers.svelte.ts';
  import { isPhone } from '../../screen/widths.ts';
  import type { Column } from '../../drawings/lanes/layout.ts';
  import { AXIS_MARGIN } from '../../drawings/lanes/stairs.ts';

  const {
    frame,
    place,
    axis,
    layers,
  }: { layers: Layers; frame: Frame; place: LevelPlace; axis: Column } = $props();

  const cursor = useLevel();
  const { vertex, level } = $derived(place);
  const lane = $derived(frame.lanes.find((one) => one.vertex === vertex));
  const band = $derived(
    lane?.bands.find(({ upTo }) => upTo >= level) ?? { y: 1, alpha: frame.guarantee.gamma },
  );
</script>

<div
  class="row small"
  class:wrap={axis.right > 0.6 || isPhone.current}
  style:--left="{100 * axis.left}cqw"
  style:--length="{100 * (axis.right - axis.left)}cqw"
>
  <input
    type="range"
    aria-label="Weight level"
    aria-valuetext="{num(level, 3)}, in the lane of {lane?.label}"
    min="0"
    max={(lane?.axisMax ?? 1) * AXIS_MARGIN}
    step="any"
    value={level}
    oninput={({ currentTarget }) => cursor.moveTo({ vertex, level: currentTarget.valueAsNumber })}
    onpointerup={({ currentTarget }) => currentTarget.blur()}
  />
  <span class="grow clipped words">
    Level {num(level, 3)}:
    {#if layers.shows('y')}<span {...term('y', vertex)}>y(w) = {num(band.y)}</span>{layers.shows(
        'alpha',
      )
        ? ','
        : ''}{/if}
    {#if layers.shows('alpha')}<span {...term('alpha-at', vertex)}>
        α(w) = {num(band.alpha)}
      </span>{/if}
  </span>
</div>

<style>
  .row {
    flex: 1 0 0;
    row-gap: 0;
    min-width: 0;
  }

  .wrap > .words {
    flex-basis: 100%;
  }

  /* The middle of a thumb stops half its width short of the track's ends. */
  input {
    flex: none;
    width: calc(var(--length) + 16px);
    margin: 0 0 0 calc(var(--left) - 8px);
  }
</style>
