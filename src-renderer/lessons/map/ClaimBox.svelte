<!--
@component
One claim of the map: a way to its pages, how many of them were read, and a way to its proof.
-->
<script lang="ts">
  import { arc } from 'd3';
  import { CLAIMS } from '../../../shared/lessons/claims.ts';
  import { pagesOf } from '../../../shared/lessons/course-map.ts';
  import type { PagePlace } from '../../../shared/lessons/lesson.ts';
  import { plural } from '../../../shared/run/words.ts';
  import { segments } from '../../figure/paths.ts';
  import { guide } from '../../state/guide.svelte.ts';
  import { type Box, INDENT, LINE, PADDING } from './layout.ts';

  interface Props {
    box: Box;
    /** Whether the page behind the map belongs to it. */
    isHere: boolean;
    onpoint: (isOn: boolean) => void;
  }

  const { box, isHere, onpoint }: Props = $props();

  const RADIUS = 6.5;
  const TICK = segments([
    [
      [-3.2, 0.2],
      [-1, 2.6],
      [3.2, -2.4],
    ],
  ]);

  const { name, left, top, width, height, lines } = $derived(box);
  const { title, source } = $derived(CLAIMS[name]);
  const { start, proof, read, count, isProofRead } = $derived(pagesOf(guide.lessons, name));
  const reading = $derived(
    start ? `${read} of ${plural(count, 'page')} read` : 'Not in these lessons',
  );
  const foot = $derived(height - PADDING - LINE / 2 + 2);

  function link(place: PagePlace | null, label: string): Record<string, unknown> {
    const follow = (): unknown => place && guide.visit(place);
    return {
      role: 'button',
      tabindex: 0,
      'aria-label': label,
      'aria-disabled': !place,
      onclick: follow,
      onkeydown: (event: KeyboardEvent) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        follow();
      },
      onpointerenter: () => onpoint(true),
      onpointerleave: () => onpoint(false),
      onfocus: () => onpoint(true),
      onblur: () => onpoint(false),
    };
  }
</script>

<g transform="translate({left} {top})">
  <g
    {...link(start, `${title}. ${reading}.${proof ? ' Taken on trust on the main path.' : ''}`)}
    aria-current={isHere ? 'location' : undefined}
    data-claim={name}
    data-tip="{title}: {reading}"
  >
    <rect class="frame" class:trusted={proof} {width} {height} rx="7" />
    <g class="progress" transform="translate({INDENT / 2 + 1} {PADDING + LINE / 2 - 1})">
      <circle r={RADIUS} class:begun={read > 0} />
      {#if read > 0}
        <path
          class="hue"
          d={arc()({
            innerRadius: 0,
            outerRadius: RADIUS,
            startAngle: 0,
            endAngle: (2 * Math.PI * read) / count,
          })}
        />
        {#if read === count}<path class="done" d={TICK} />{/if}
      {/if}
    </g>
    {#each lines as line, index (index)}
      <text class="strong" class:note={!start} x={INDENT} y={PADDING - 1 + LINE * (index + 0.5)}>
        {line}
      </text>
    {/each}
    {#if source}<text class="note" x={INDENT} y={foot}>{source}</text>{/if}
  </g>
  {#if proof}
    <g
      {...link(proof, `Side trip${isProofRead ? ', read' : ''}: the proof of “${title}”`)}
      data-tip="A side trip{isProofRead ? ', which you have read' : ''}"
    >
      <rect class="target" x={width - 62} y={height - 30} width="62" height="30" rx="7" />
      <text class="end proof" class:read={isProofRead} x={width - PADDING} y={foot}>Proof ›</text>
    </g>
  {/if}
</g>

<style>
  g {
    outline: none;
  }

  g:global([aria-disabled='false']) {
    cursor: pointer;
  }

  .frame {
    fill: var(--panel);
    stroke: var(--rule);
    stroke-width: 1.2;
  }

  .trusted {
    fill: var(--paper);
    stroke: var(--muted);
    stroke-dasharray: 5 3;
  }

  [aria-current] > .frame {
    fill: color-mix(in srgb, var(--gold) 18%, var(--paper));
  }

  .target {
    fill: transparent;
  }

  :is(:hover, :focus-visible) > .frame,
  :focus-visible > .target {
    stroke: var(--accent);
    stroke-width: 2.2;
  }

  .progress {
    color: var(--good);
  }

  circle {
    fill: var(--paper);
    stroke: var(--rule);
    stroke-width: 1.2;
  }

  .begun {
    stroke: var(--good);
  }

  .done {
    stroke: var(--paper);
    stroke-width: 1.8;
  }

  .proof {
    fill: var(--accent);
  }

  .proof.read {
    fill: var(--good);
  }

  :hover > .proof {
    text-decoration: underline;
  }
</style>
