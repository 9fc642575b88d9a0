<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/arrays.ts';
  import type { ContenderView } from '../../../shared/frame.ts';
  import { exact } from '../../../shared/numbers.ts';
  import { widest } from '../../figure/measure.ts';
  import type { Round } from '../narration/selectors.ts';
  import ContenderRow from './ContenderRow.svelte';

  const { round, width, height }: { round: Round; width: number; height: number } = $props();

  const TOP = 24;

  const { contenders, winner } = $derived(round);
  const pitch = $derived(Math.min(72, (height - TOP) / contenders.length));
  const entriesLeft = $derived(
    32 +
      Math.max(
        24,
        widest(
          contenders.map(({ label }) => label),
          width * 0.27 - 32,
        ),
      ),
  );
  const entryPitch = $derived(
    Math.min(13, 78 / greatest(contenders.map(({ multiplicity }) => multiplicity))),
  );
  const desiredLeft = $derived(entriesLeft + 96);
  const desired = $derived(
    scaleLinear([0, 1], [desiredLeft, desiredLeft + (width - desiredLeft) * 0.36]),
  );
  const strength = $derived(scaleLinear([0, 1], [desired(1) + 26, width - 8]));
  const tall = $derived(Math.min(46, pitch - 8));

  const describe = ({ label, entries, desired, strength }: ContenderView): string =>
    [
      label,
      `entries ${entries.map(exact).join(', ')}`,
      `desired chance = 1 − Π(1 − entry) = ${exact(desired ?? 0)}`,
      ...(strength === null ? [] : [`strength ${exact(strength)}`]),
    ].join('\n');
</script>

<text class="note" x={entriesLeft} y="10">entries used</text>
<text class="note" x={desiredLeft} y="10">desired</text>
<text class="note" x={strength(0)} y="10">strength</text>

{#each contenders as contender, index (contender.vertex)}
  {@const { vertex, entries } = contender}
  {@const y = TOP + (index + 0.5) * pitch}
  {@const [barY, figureY] = pitch > 26 ? [y + 6, y - 8] : [y + 6, y - 3]}
  <ContenderRow
    {contender}
    hasWon={vertex === winner}
    tip={describe(contender)}
    {y}
    {width}
    height={pitch}
    nameWidth={entriesLeft - 30}
  >
    {#each entries as entry, slot (slot)}
      {@const [x, bar] = [entriesLeft + slot * entryPitch, Math.max(1.5, entry * tall)]}
      <rect class="well" {x} y={y - tall / 2} width={entryPitch - 2} height={tall} rx="2" />
      <rect class="hue" {x} y={y + tall / 2 - bar} width={entryPitch - 2} height={bar} rx="1.5" />
    {/each}

    <text class="note middle" x={desiredLeft - 11} {y} aria-hidden="true">→</text>
    <text x={desiredLeft} y={figureY}>{(contender.desired ?? 0).toFixed(3)}</text>
    <rect
      class="well"
      x={desiredLeft}
      y={barY - 3}
      width={desired(1) - desiredLeft}
      height="6"
      rx="2"
    />
    <rect
      class="hue extend"
      x={desiredLeft}
      y={barY - 3}
      width={desired(contender.desired ?? 0) - desiredLeft}
      height="6"
      rx="2"
    />

    <text class="note middle" x={strength(0) - 13} {y} aria-hidden="true">→</text>
    {#if contender.strength === null}
      <text class="strong" x={strength(0)} {y}>unopposed ★</text>
    {:else}
      <text class:strong={vertex === winner} x={strength(0)} y={figureY}>
        {contender.strength.toFixed(3)}{vertex === winner ? ' ★ wins' : ''}
      </text>
      <line class="axis" x1={strength(0)} x2={strength(1)} y1={barY} y2={barY} />
      <circle class="hue enter" cx={strength(contender.strength)} cy={barY} r="4.5" />
    {/if}
  </ContenderRow>
{/each}

{#if TOP + contenders.length * pitch + 44 < height}
  <text class="tick" x="5" y={TOP + contenders.length * pitch + 16}>
    desired = 1 − Π(1 − entry): the chance that at least one entry would win
  </text>
  <text class="tick" x="5" y={TOP + contenders.length * pitch + 33}>
    strength: over all coins, like the best of one uniform number per draw
  </text>
{/if}
