<!--
@component
One vertex's final offer as two areas of its lane: what lies under α(w) up to the weight, less what
α holds above it. Times the share, these are each level's part of β.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { num } from '../../../shared/basics/numbers.ts';
  import Amount from '../../figure/Amount.svelte';
  import Equation, { type Piece } from '../../figure/Equation.svelte';
  import Formula from '../../figure/Formula.svelte';
  import { hueOf } from '../../terms/hue.ts';
  import { fitted } from '../../figure/measure.ts';
  import { box } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { usePour } from '../../scene/pour.svelte.ts';
  import { closed, stairs } from '../lanes/stairs.ts';

  const { width, height }: { width: number; height: number } = $props();

  const PAID_ABOVE: Piece[] = ['−', ['refund', 'paid above']];

  const pour = usePour();
  const cursor = useLevel();
  const { lanes, step, guarantee } = $derived(pour.frame);
  const { gamma } = $derived(guarantee);
  const lane = $derived(lanes.find(({ vertex }) => vertex === cursor.place?.vertex));
  const neighbour = $derived(step?.neighbours.find(({ vertex }) => vertex === lane?.vertex));
  const bottom = $derived(height - 42);
</script>

{#if lane && neighbour}
  {@const { vertex, bands, alpha } = lane}
  {@const { weight } = neighbour}
  {@const offer = Math.abs(gamma * weight - alpha) < 1e-12 * weight ? 0 : gamma * weight - alpha}
  {@const x = scaleLinear([0, Math.max(weight, bands.at(-1)?.upTo ?? 0) * 1.1], [24, width - 50])}
  {@const y = scaleLinear([0, gamma], [bottom, 40])}
  {@const cuts = [...new Set([0, weight, ...bands.map(({ upTo }) => upTo)])].sort(
    (left, right) => left - right,
  )}
  {@const strips = cuts.slice(1).map((to, index) => ({
    from: cuts[index],
    to,
    line: y(bands.find(({ upTo }) => upTo >= to)?.alpha ?? gamma),
  }))}
  <Amount
    name="beta-part"
    d={strips
      .filter(({ to }) => to <= weight)
      .map(({ from, to, line }) => box(x(from), line, x(to), bottom))
      .join('')}
  />
  <path
    class="earlier"
    d={closed(stairs(bands, 'alpha', gamma, x, y), x)}
    {...term('alpha', vertex)}
  />
  <Amount
    name="refund"
    d={strips
      .filter(({ to }) => to > weight)
      .map(({ from, to, line }) => box(x(from), y(gamma), x(to), line))
      .join('')}
  />
  <text class="hue strong" y="9" style:color={hueOf(vertex)}>{fitted(lane.label, width / 2)}</text>
  <g {...term('alpha-at', vertex)}>
    <path class="curve" stroke-dasharray="5 3" d={stairs(bands, 'alpha', gamma, x, y)} />
    <Formula class="hue" x={width - 45} y={y(gamma)} text="$α_i(w)$" />
  </g>
  <g {...term('needed', vertex)}>
    <path class="curve" style:stroke="var(--ink)" d={box(x(0), y(gamma), x(weight), bottom)} />
    <Formula
      class="middle"
      x={x(weight / 2)}
      y={y(gamma) - 12}
      text={`the rectangle $Γw_{ij}$ = ${num(gamma * weight)}`}
    />
  </g>
  {#each strips as { from, to, line } (to)}
    {#if x(to) - x(from) > 90}
      <text
        class="middle strong over"
        x={x((from + to) / 2)}
        y={(line + (to <= weight ? bottom : y(gamma))) / 2}
      >
        {to <= weight ? '+ still owed' : '− paid above'}
      </text>
    {/if}
  {/each}
  <path class="axis" d="M{x(0)},{bottom}H{width - 50}" />
  <Formula class="tick end" x={18} y={y(gamma)} text="$Γ$" />
  <Formula class="middle" x={x(weight)} y={bottom + 11} text={`$w_{ij}$ = ${num(weight)}`} />
  <Equation
    y={height - 9}
    {width}
    pieces={[
      ['needed', `rectangle ${num(gamma * weight)}`],
      '−',
      ['alpha', `α ${num(alpha)}`, vertex],
      '=',
      ['offer', `offer ${num(offer)}`, vertex],
      '=',
      ['beta-part', 'still owed'],
      ...(strips.some(({ to }) => to > weight) ? PAID_ABOVE : []),
    ]}
  />
{:else}
  <text class="note middle" x={width / 2} y={height / 2}>
    This vertex has no edge to the arrival.
  </text>
{/if}
