<!--
@component
A small case of Lemma 7.11. Each square is one outcome of the rival's entries, and its rectangle is
the chance of losing both rounds.
-->
<script lang="ts">
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';

  const { width, height }: { width: number; height: number } = $props();

  /** The chance of losing one round, in quarters. */
  const LOSS = { tall: 3, low: 1 };
  const CASES = [
    {
      name: 'Bob’s tall entries keep apart',
      outcomes: [
        ['tall', 'low'],
        ['low', 'tall'],
      ],
    },
    {
      name: 'If they came together',
      outcomes: [
        ['tall', 'tall'],
        ['low', 'low'],
      ],
    },
  ] as const;

  const pitch = $derived(Math.min(230, height / 2));
  const side = $derived(Math.min(pitch - 62, width / 3.6));
  const quarter = $derived(side / 4);
</script>

{#each CASES as { name, outcomes }, row (name)}
  {@const mean =
    outcomes.reduce((total, [first, second]) => total + LOSS[first] * LOSS[second], 0) / 2}
  <g transform="translate(0 {row * pitch})">
    <text class="strong" y="8">{name}</text>
    {#each outcomes as [first, second], column (column)}
      <g
        transform="translate({column * (side + 18)} 24)"
        data-tip="{first}, then {second}: Ann loses both with chance {LOSS[first] *
          LOSS[second]}/16"
      >
        <path
          class="hue"
          fill-opacity="0.75"
          d={box(0, side - LOSS[second] * quarter, LOSS[first] * quarter, side)}
          {...term('both-lost')}
        />
        <path
          class="axis"
          d={[0, 1, 2, 3]
            .map(
              (line) =>
                box(line * quarter, 0, (line + 1) * quarter, side) +
                box(0, line * quarter, side, (line + 1) * quarter),
            )
            .join('')}
        />
        <text class="note middle" x={side / 2} y={side + 12}>{first}, then {second}</text>
      </g>
    {/each}
    <text x={2 * side + 34} y={24 + side / 2 - 9}>Ann loses both:</text>
    <text class="hue strong" x={2 * side + 34} y={24 + side / 2 + 9} {...term('both-lost')}>
      {mean}/16, {mean < 4 ? 'under' : 'over'} 1/2 × 1/2
    </text>
  </g>
{/each}
