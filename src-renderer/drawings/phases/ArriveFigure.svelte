<script lang="ts">
  import { scaleLinear } from 'd3';
  import { greatest } from '../../../shared/basics/arrays.ts';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { exact, num } from '../../../shared/basics/numbers.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../terms/hue.ts';
  import { textWidth, widest } from '../../figure/measure.ts';
  import NameTag, { TAG_PADDING } from '../../figure/NameTag.svelte';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';

  interface Props {
    step: StepView;
    gamma: number;
    isGreedy: boolean;
    width: number;
    height: number;
  }

  const { step, gamma, isGreedy, width, height }: Props = $props();

  const TOP = 24;

  // Greedy weighs the whole edge against what is held; the others, Γ of it against α.
  const rows = $derived(
    step.neighbours.map((neighbour) => ({
      ...neighbour,
      needed: neighbour.weight * (isGreedy ? 1 : gamma),
      covered: isGreedy ? (neighbour.heldBefore?.weight ?? 0) : neighbour.alphaBefore,
    })),
  );
  const nameRight = $derived(
    widest(
      rows.map(({ label }) => label),
      width * 0.3,
    ) + TAG_PADDING,
  );
  const left = $derived(
    nameRight +
      Math.max(
        30,
        widest(
          rows.map(({ weight }) => num(weight)),
          70,
        ) + 10,
      ) +
      10,
  );
  const x = $derived(
    scaleLinear(
      [0, greatest(rows.flatMap(({ needed, covered }) => [needed, covered]))],
      [left, width - 56],
    ),
  );
  const hidden = $derived(step.degree - rows.length);
  const pitch = $derived(Math.min(64, (height - TOP - (hidden > 0 ? 16 : 0)) / rows.length));
  const hasTicks = $derived(pitch >= 34 && rows.length <= 6);
  const bar = $derived(Math.min(24, pitch - (hasTicks ? 17 : 4)));
</script>

{#if rows.length === 0}
  <text class="note middle" x={width / 2} y={height / 2}>No edges</text>
{:else}
  <Formula class="note end" x={left - 10} y={10} text={'$w_{ij}$'} />
  <Formula
    class="note"
    x={left}
    y={10}
    text={isGreedy ? 'the weight, with what is held in grey' : '$Γw_{ij}$, with $α_i$ in grey'}
  />
  <text class="note end" x={width} y="10">{isGreedy ? 'gain' : 'offer'}</text>
{/if}

{#each rows as { vertex, label, weight, needed, covered }, index (index)}
  {@const top = TOP + index * pitch}
  {@const y = top + pitch / 2 - (hasTicks ? 6 : 0)}
  {@const tip = `${label}, weight ${exact(weight)}\n${exact(needed)} − ${exact(covered)} = ${exact(needed - covered)}`}
  {@const coveredText = `${isGreedy ? 'holds' : 'has'} ${num(covered)}`}
  {@const neededText = `needs ${num(needed)}`}
  {@const offer = term(isGreedy ? 'gain' : 'opening', vertex)}
  <g style:color={hueOf(vertex)} {...mark({ vertex, tip })}>
    <rect class="halo" y={top} {width} height={pitch} />
    <NameTag {label} x={0} {y} width={nameRight} height={Math.min(18, pitch - 1)} />
    <text class="end" x={left - 10} {y} {...term('weight', vertex)}>{num(weight)}</text>
    <path
      class="earlier"
      d={box(left, y - bar / 2, x(covered), y + bar / 2)}
      {...term(isGreedy ? 'held' : 'alpha', vertex)}
    />
    {#if needed > covered}
      <path
        class="hue extend"
        d={box(x(covered), y - bar / 2, x(needed), y + bar / 2)}
        {...offer}
      />
    {/if}
    <text class="end {needed > covered ? 'strong' : 'note'}" x={width} {y} {...offer}>
      {needed > covered ? num(needed - covered) : 'none'}
    </text>
    <path
      class="outline"
      stroke-width="1.5"
      d={box(left, y - bar / 2, x(needed), y + bar / 2)}
      {...isGreedy ? term('weight', vertex) : term('needed')}
    />
    {#if hasTicks}
      <text class="tick" x={left} y={y + bar / 2 + 8}>{coveredText}</text>
    {/if}
    {#if hasTicks && !isGreedy}
      <text
        class="tick end"
        x={Math.max(x(needed), left + textWidth(coveredText + neededText) + 10)}
        y={y + bar / 2 + 8}
      >
        {neededText}
      </text>
    {/if}
  </g>
{/each}

{#if hidden > 0}
  <text class="tick" y={height - 7}>and {grouped(hidden)} more, with shares no larger</text>
{/if}
