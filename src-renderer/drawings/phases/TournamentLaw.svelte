<!--
  @component
  The density of one contender's strength, the part of it that wins, and a pin that swings across it
  and settles on the strength that was drawn.
-->
<script lang="ts">
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { StrengthLaw } from '../../../shared/frames/rounds.ts';
  import { term } from '../../terms/term.ts';

  interface Props {
    vertex: number;
    law: StrengthLaw;
    strength: number;
    x: (strength: number) => number;
    floor: number;
    tall: number;
  }

  const { vertex, law, strength, x, floor, tall }: Props = $props();

  const { bins } = $derived(law);
  const peak = $derived(greatest(bins.map(({ chance }) => chance)));
  const edge = (bin: number): number => x(bin / bins.length);

  function shapeOf(part: 'chance' | 'winning'): string {
    const steps = bins.map(
      (bin, index) => `V${floor - (tall * bin[part]) / peak}H${edge(index + 1)}`,
    );
    return `M${edge(0)},${floor}${steps.join('')}V${floor}z`;
  }

  const isLikely = ({ chance }: { chance: number }): boolean => chance > peak / 20;
  const swingLeft = $derived(edge(bins.findIndex(isLikely)) - x(strength));
  const swingRight = $derived(edge(bins.findLastIndex(isLikely) + 1) - x(strength));
</script>

<g {...term('strength-law', vertex)}>
  <path class="tint outline" stroke-opacity="0.6" d={shapeOf('chance')} />
</g>
<g {...term('win-chance', vertex)}>
  <path class="hue" fill-opacity="0.7" d={shapeOf('winning')} />
</g>
<g {...term('strength', vertex)}>
  <g class="pin" style:--left="{swingLeft}px" style:--right="{swingRight}px">
    <line x1={x(strength)} x2={x(strength)} y1={floor - tall} y2={floor} />
    <circle class="hue" cx={x(strength)} cy={floor} r={Math.min(4.5, tall / 3)} />
  </g>
</g>

<style>
  .pin {
    stroke: var(--ink);
    stroke-width: 1.4;
    animation: settle 0.9s ease-in-out;
  }

  @keyframes settle {
    from {
      transform: translateX(var(--left));
    }

    40% {
      transform: translateX(var(--right));
    }

    72% {
      transform: translateX(calc(var(--left) / 2));
    }
  }
</style>
