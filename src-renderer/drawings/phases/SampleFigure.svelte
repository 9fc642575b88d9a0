<script lang="ts">
  import { groups, scaleLinear } from 'd3';
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { exact } from '../../../shared/basics/numbers.ts';
  import { DUMMY } from '../../../shared/run/step.ts';
  import { plural } from '../../../shared/run/words.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { initials, textWidth } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';
  import ShareBar, { partsOf } from './ShareBar.svelte';

  const { step, width, height }: { step: StepView; width: number; height: number } = $props();

  /** With more draws than this, numbered heads and lettered chips would overlap. */
  const MOST_NUMBERED = 12;
  /** All the draws start within this time, however many there are. */
  const STAGGER_MS = 130;

  const isCrowded = $derived(step.draws.length > MOST_NUMBERED);
  const x = $derived(scaleLinear([0, 1], [10, width - 10]));
  const barY = $derived(Math.min(height - 113, 190));
  const rowY = $derived(barY + 80);
  const pitch = $derived(Math.min(44, (width - 20) / step.draws.length));
  const draws = $derived(
    step.draws.map((vertex, slot) => ({
      vertex,
      slot,
      dart: step.darts[slot],
      label: step.contenders.find((contender) => contender.vertex === vertex)?.label ?? '',
    })),
  );
  const inBarOrder = $derived(draws.toSorted((left, right) => left.dart - right.dart));

  /** Each draw falls from a height of its own, so that two close ones are both seen. */
  const headY = (slot: number): number => 12 + (slot * (barY - 34)) / Math.max(1, draws.length - 1);
  const chipX = (place: number): number => width / 2 + (place - (draws.length - 1) / 2) * pitch;
  const letterOf = ({ vertex, label }: (typeof draws)[number]): string =>
    vertex === DUMMY ? '–' : initials(label);
</script>

<ShareBar parts={partsOf(step)} {x} y={barY} height={28} />

<g class="enter">
  {#each draws as { vertex, slot, dart } (slot)}
    <path
      class="outline"
      style:color={hueOf(vertex)}
      stroke-width="1.4"
      d="M{x(dart)},{headY(slot)}V{barY - 1}m-3,-6l3,6l3,-6"
    />
  {/each}
</g>
{#each inBarOrder as { vertex, slot, dart, label }, place (slot)}
  <g
    style:color={hueOf(vertex)}
    {...mark({ vertex, tip: `Draw ${slot + 1} fell at ${exact(dart)}, on ${label}` })}
  >
    <g {...term('draw', vertex)}>
      <g class="dart" style:animation-delay="{(STAGGER_MS * slot) / draws.length}ms">
        <circle
          class="reversed outline"
          stroke-width="1.4"
          cx={x(dart)}
          cy={headY(slot)}
          r={isCrowded ? 3.5 : 8.5}
        />
        {#if !isCrowded}<text class="middle" x={x(dart)} y={headY(slot)}>
            {slot + 1}
          </text>{/if}
      </g>
    </g>
    <path
      class="outline"
      stroke-opacity="0.45"
      d="M{x(dart)},{barY + 30}L{chipX(place)},{rowY - 14}"
    />
    {#if !isCrowded}
      <circle class="halo" cx={chipX(place)} cy={rowY} r="18" />
      <circle class="hue" cx={chipX(place)} cy={rowY} r={Math.min(14, pitch / 2 - 1)} />
      <text class="reversed strong middle" x={chipX(place)} y={rowY}>
        {letterOf(inBarOrder[place])}
      </text>
    {/if}
  </g>
{/each}
{#each isCrowded ? groups(inBarOrder, ({ vertex }) => vertex) : [] as [vertex, own] (vertex)}
  {@const [first, count] = [own[0], own.length]}
  {@const box = { x: chipX(inBarOrder.indexOf(first) - 0.5) + 0.5, width: count * pitch - 1 }}
  {@const names = [`${letterOf(first)} × ${count}`, letterOf(first)]}
  <g
    style:color={hueOf(vertex)}
    {...mark({ vertex, tip: `${first.label}: ${plural(count, 'draw')}` })}
  >
    <rect class="hue" {...box} y={rowY - 13} height="26" rx="6" />
    <text class="reversed strong middle" x={box.x + box.width / 2} y={rowY}>
      {names.find((name) => textWidth(name) < box.width - 2)}
    </text>
  </g>
{/each}
{#if draws.length > 0}
  {@const across = draws.length * pitch + 4}
  <g {...term('multiset')}>
    <rect
      class="axis"
      fill="none"
      x={(width - across) / 2}
      y={rowY - 17}
      width={across}
      height="34"
      rx={isCrowded ? 9 : 17}
    />
    <text class="note middle" x={width / 2} y={rowY + 25}>
      {draws.length > 1 ? 'the multiset' : 'the winner'}
    </text>
  </g>
{/if}

<style>
  .dart {
    animation: fall 0.25s ease-in backwards;
  }

  @keyframes fall {
    from {
      opacity: 0;
      transform: translateY(-16px);
    }
  }
</style>
