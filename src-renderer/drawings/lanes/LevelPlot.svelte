<!--
@component
One vertex's y(w) or α(w), and the area between it and where it began. What was there is grey, and
what this step added has its own colour.
-->
<script lang="ts">
  import type { ScaleLinear } from 'd3';
  import type { Lane } from '../../../shared/frames/frame.ts';
  import { termKey } from '../../../shared/terms/terms.ts';
  import { segments } from '../../figure/paths.ts';
  import { term } from '../../terms/term.ts';
  import { closed, type Height, stairs } from './stairs.ts';

  interface Props extends Pick<Lane, 'vertex' | 'bands' | 'ghost'> {
    height: Height;
    /** 1 for y, and Γ for α(w). */
    rest: number;
    x: ScaleLinear<number, number>;
    y: ScaleLinear<number, number>;
    isLit?: boolean;
  }

  const { vertex, bands, ghost, height, rest, x, y, isLit = true }: Props = $props();

  const TERMS = {
    y: { line: 'y', area: 'primal', gain: 'delta-P' },
    alpha: { line: 'alpha-at', area: 'alpha', gain: 'delta-alpha' },
  } as const;

  const { line, area, gain } = $derived(TERMS[height]);
  const [left, right] = $derived(x.range());
  const outline = $derived(stairs(bands, height, rest, x, y));
  const now = $derived(closed(outline, x));
  const before = $derived(ghost ? closed(stairs(ghost, height, rest, x, y), x) : now);
</script>

<g class="plain" class:quiet={!isLit}>
  <g data-term={termKey({ name: area, vertex })}>
    <path class="earlier" d={before} />
    {#if ghost}<path class="hue" fill-rule="evenodd" d={now + before} {...term(gain)} />{/if}
  </g>
  <path
    class="axis"
    d={segments([
      [
        [left, y(rest)],
        [left, y(0)],
        [right, y(0)],
      ],
    ])}
  />
  <path
    class="outline"
    class:dashed={height === 'alpha'}
    stroke-width="1.5"
    d={outline}
    data-term={termKey({ name: line, vertex })}
  />
</g>
