<!--
  @component
  Names a drawing's marks inside it, in rows, each with its value at the cursor if there is one.
-->
<script lang="ts" module>
  import { sum } from '../../shared/basics/arrays.ts';
  import { type Paint, paintOf, plainName, type Series, valueAt } from './chart.ts';
  import { textWidth } from './measure.ts';
  import { type SignName, SIGNS } from './Sign.svelte';

  /** A series, or any other mark. It is shown as its `sign` if it has one. */
  export type Keyed = Paint &
    Pick<Series, 'name' | 'marks' | 'dash'> & { points?: Series['points']; sign?: SignName };

  export interface KeyItem {
    series: Keyed;
    x: number;
    y: number;
  }

  const ROW = 18;
  const SWATCH = 22;
  const VALUE = ': 0.00000';

  /** Mathematics is set larger than the words around it. */
  const widthOf = (text: string): number =>
    sum(text.split('$').map((part, index) => textWidth(plainName(part)) * (index % 2 ? 1.4 : 1)));

  /** Room is left for any value, so that nothing moves while the cursor does. */
  export function layOutKey(all: Keyed[], width: number, top: number, at?: number): KeyItem[] {
    let [x, y] = [0, top];
    return all.map((series) => {
      const hasValue = valueAt(series, at) !== undefined;
      const length = SWATCH + 6 + widthOf(series.name + (hasValue ? VALUE : ''));
      if (x > 0 && x + length > width) [x, y] = [0, y + ROW];
      const item = { series, x, y };
      x += length + 16;
      return item;
    });
  }

  export const stackKey = (all: Keyed[]): KeyItem[] => layOutKey(all, 0, 8);
</script>

<script lang="ts">
  import { num } from '../../shared/basics/numbers.ts';
  import Formula from './Formula.svelte';
  import { cross } from './glyphs.ts';
  import { horizontal } from './paths.ts';

  const { items, at }: { items: KeyItem[]; at?: number } = $props();
</script>

{#each items as { series, x, y }, index (index)}
  {@const value = valueAt(series, at)}
  <g {...paintOf(series)}>
    {#if series.sign}
      {@const [d, classes] = SIGNS[series.sign]}
      <path class={classes} {d} transform="translate({x + SWATCH - 12} {y - 7})" />
    {:else if series.marks === 'bars' || series.marks === 'area'}
      <rect class="tint outline" {x} y={y - 5} width={SWATCH} height="10" />
    {:else if series.marks === 'dots'}
      <circle class="hue" cx={x + SWATCH - 4} cy={y} r="3.5" />
    {:else if series.marks === 'crosses'}
      <path class="curve" d={cross(x + SWATCH - 4, y, 4)} />
    {:else}
      <path class="curve" stroke-dasharray={series.dash} d={horizontal(y, x, x + SWATCH)} />
    {/if}
    <Formula
      class="hue"
      x={x + SWATCH + 6}
      {y}
      text={value === undefined ? series.name : `${series.name}: ${num(value, value < 1 ? 5 : 4)}`}
    />
  </g>
{/each}
