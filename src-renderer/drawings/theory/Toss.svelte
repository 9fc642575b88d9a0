<!--
@component
Ann and Bob share every round equally. A fair coin and the real selector each pick the winners, and
a bar counts how often the last round's loser has won.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { percent } from '../../../shared/basics/numbers.ts';
  import type { Theory } from '../../../shared/plots/theory.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import { box, vertical } from '../../figure/paths.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { term } from '../../terms/term.ts';

  interface Props {
    tosses: Theory['tosses'];
    count: number;
    width: number;
    height: number;
  }

  const { tosses, count, width, height }: Props = $props();

  const ROWS = [
    { key: 'fair', name: 'A fair coin', mark: 'independent' },
    { key: 'selector', name: 'The selector', mark: 'multiway' },
  ] as const;
  const NAMES = ['Ann', 'Bob'];
  const ENOUGH = 100;
  const [LEFT, CELL] = [36, 15];

  const pitch = $derived(Math.min(190, (height - 20) / 2));
  const shown = $derived(Math.floor((width - LEFT) / CELL));
  const x = $derived(scaleLinear([0, 1], [LEFT, width - 4]));
</script>

<text class="note" y="8">
  {grouped(count)}
  {count === 1 ? 'round' : 'rounds'}{count > shown ? ', of which the latest are drawn' : ''}
</text>
{#each ROWS as { key, name, mark }, row (key)}
  {@const winners = [...tosses[key].slice(0, count)].map(Number)}
  {@const turns = winners.filter(
    (winner, round) => round > 0 && winner !== winners[round - 1],
  ).length}
  {@const part = count >= ENOUGH ? turns / (count - 1) : 0}
  <g transform="translate(0 {26 + row * pitch})">
    <text class="hue strong" y="8" {...term(mark)}>{name}</text>
    {#each NAMES as label, vertex (label)}
      <g
        style:color={hueOf(vertex)}
        data-tip="{name}: {label} has won {grouped(
          winners.filter((winner) => winner === vertex).length,
        )}"
      >
        <text class="hue" y={30 + CELL * vertex}>{label}</text>
        {#each winners.slice(-shown) as winner, index (index)}
          <circle
            class={winner === vertex ? 'hue' : 'well'}
            cx={LEFT + (index + 0.5) * CELL}
            cy={30 + CELL * vertex}
            r={winner === vertex ? 5.5 : 3}
          />
        {/each}
      </g>
    {/each}
    <g
      {...term(mark)}
      data-tip="{name}: the last loser won {grouped(turns)} of {grouped(
        Math.max(0, count - 1),
      )} times"
    >
      <text x={LEFT} y="70">
        The last loser won: <tspan class="hue strong">
          {count >= ENOUGH ? percent(part) : 'too few rounds to tell'}
        </tspan>
      </text>
      <path class="well" d={box(x(0), 80, x(1), 98)} />
      <path class="hue" d={box(x(0), 80, x(part), 98)} />
    </g>
    <path class="guide" d={vertical(x(0.5), 76, 104)} />
    <text class="note middle" x={x(0.5)} y="112">half</text>
  </g>
{/each}
