<!--
  @component
  Text with $maths$ in it, inside an SVG figure. It is plain SVG text, and not KaTeX's HTML, so that
  an exported figure shows it in any program. Only for our own words: never pass it a label.
-->
<script lang="ts">
  import { explainSymbols } from '../text/glossary.ts';

  interface Props {
    text: string;
    x: number;
    y: number;
    class?: string;
  }

  interface Run {
    text: string;
    class: string;
    isLowered: boolean;
  }

  const { text, x, y, class: classes = '' }: Props = $props();

  const DROP = 3;

  function mathRuns(formula: string): Run[] {
    return (formula.match(/_\{\w+\}|_\w|OPT|[A-Za-zα-ω]|[^A-Za-zα-ω_]+/g) ?? []).map((token) => ({
      text: token.replace(/[_{}]/g, ''),
      class: /^_?\{?[A-Za-zα-ω]{1,2}\}?$/.test(token) ? 'math' : 'math upright',
      isLowered: token.startsWith('_'),
    }));
  }

  const parts = $derived(text.split('$'));
  const runs = $derived(
    parts
      .flatMap((part, index): Run[] =>
        index % 2 === 1 ? mathRuns(part) : [{ text: part, class: '', isLowered: false }],
      )
      .filter((run) => run.text !== ''),
  );
  const shift = (index: number): number =>
    DROP * (Number(runs[index].isLowered) - Number(runs[index - 1]?.isLowered ?? false));
</script>

<text
  {x}
  {y}
  class="formula {classes}"
  data-tip={explainSymbols(parts.filter((_, index) => index % 2 === 1).join(' '))}
>
  {#each runs as run, index (index)}
    <tspan class={run.class} dy={shift(index)} style:font-size={run.isLowered ? '0.85em' : null}>
      {run.text}
    </tspan>
  {/each}
</text>
