<!--
  @component
  Text with $maths$ in it, inside an SVG figure. It is plain SVG text, and not KaTeX's HTML, so that
  an exported figure shows it in any program. Only for our own words: never pass it a label.
-->
<script lang="ts">
  import { formulaRuns } from './formula-runs.ts';

  interface Props {
    text: string;
    x: number;
    y: number;
    class?: string;
  }

  const { text, x, y, class: classes = '' }: Props = $props();

  const { tip, runs } = $derived(formulaRuns(text));
</script>

<text {x} {y} class="formula {classes}" data-tip={tip}>
  {#each runs as run, index (index)}
    <tspan
      class={run.class}
      dy={run.shift}
      style:font-size={run.isLowered ? 'var(--script-size, 0.85em)' : null}
    >
      {run.text}
    </tspan>
  {/each}
</text>
