<!--
  @component
  How to read a lane. Its step functions are a sketch, so it shows no numbers.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../figure/hue.ts';
  import LevelPlot from '../stage/LevelPlot.svelte';

  interface Props {
    gamma: number;
    /** Whether y bounds the chance of a miss on this instance. */
    isBound: boolean;
    width: number;
    height: number;
  }

  const { gamma, isBound, width, height }: Props = $props();

  const hatch = $props.id();
  const bands = $derived([0.3, 0.72].map((y, index) => ({ upTo: index + 1, y, alpha: y * gamma })));
  const plotBottom = $derived(Math.min(height - 92, 220));
  const x = $derived(scaleLinear([0, 2.7], [22, width - 60]));
  const y = $derived(scaleLinear([0, 1], [plotBottom, 28]));
  const lines = $derived([
    isBound
      ? '$y_i(w)$ bounds the chance of no match of weight $w$ or more.'
      : '$y_i(w)$ would bound the chance of a miss under vertex weights.',
    isBound
      ? '$P_i$, the area above it, is value secured on average.'
      : '$P_i$, the area above it, is value booked, but not secured.',
    '$α_i$, the striped area, is the dual. It grows as $α_i(w)$ falls.',
  ]);
</script>

<text class="note" y="10">How to read a lane, once it has had some shares</text>
<g style:color={hueOf(0)}>
  <LevelPlot lane={{ vertex: 0, bands, ghost: null }} {hatch} {gamma} {x} {y} hasTicks={false} />
  <Formula class="hue" x={x(2.7) + 6} y={y(1)} text="$y_i(w)$" />
  <Formula class="hue" x={x(2.7) + 6} y={y(gamma)} text="$α_i(w)$" />
  <Formula class="middle" x={x(0.5)} y={y(0.8)} text="$P_i$" />
  <circle class="reversed" cx={x(1.5)} cy={y(0.86 * gamma)} r="9" />
  <Formula class="middle" x={x(1.5)} y={y(0.86 * gamma) - 2} text="$α_i$" />
</g>
<text class="tick end" x="17" y={y(1)}>1</text>
<text class="tick end" x="17" y={y(0)}>0</text>
<Formula class="note end" x={x(2.7)} y={plotBottom + 11} text="weight level $w$" />
{#each lines as text, index (text)}
  <Formula x={0} y={plotBottom + 36 + 20 * index} {text} />
{/each}
