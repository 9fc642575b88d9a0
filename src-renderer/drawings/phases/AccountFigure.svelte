<!--
@component
One level of Lemma 6.5, and under it the sums over every level of every vertex with a share.
-->
<script lang="ts">
  import type { Frame, StepView } from '../../../shared/frames/frame.ts';
  import Verdict from '../../figure/Verdict.svelte';
  import type { Choices } from '../../scene/choices.svelte.ts';
  import LevelFigure from '../level/LevelFigure.svelte';
  import GainBars from './GainBars.svelte';

  interface Props {
    frame: Frame;
    step: StepView;
    choices: Choices;
    width: number;
    height: number;
  }

  const { frame, step, choices, width, height }: Props = $props();

  const SUMS = 62;

  const { primalGain, alphaBelow, alphaAbove } = $derived(step.account);
  const top = $derived(height - SUMS);
</script>

<LevelFigure {frame} {choices} {width} height={top - 4} />
<g data-part="balance" transform="translate(0 {top})">
  <line class="grid" x2={width} />
  <text class="note" y="13">Added up over all levels and lanes</text>
  <Verdict holds={step.balanced} x={width - 8} y={13} />
  <GainBars
    primal={primalGain}
    alpha={alphaBelow + alphaAbove}
    beta={step.beta}
    full={primalGain}
    y={SUMS - 36}
    {width}
  />
</g>
