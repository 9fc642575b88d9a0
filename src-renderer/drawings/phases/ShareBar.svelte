<script lang="ts" module>
  import type { StepView } from '../../../shared/frames/frame.ts';
  import { DUMMY } from '../../../shared/run/step.ts';

  export interface Part {
    vertex: number;
    label: string;
    share: number;
    barStart: number;
  }

  export function partsOf({
    neighbours,
    dummyShare,
  }: Pick<StepView, 'neighbours' | 'dummyShare'>): Part[] {
    const dummy = { vertex: DUMMY, label: 'dummy', share: dummyShare, barStart: 1 - dummyShare };
    return [...neighbours, dummy].filter(({ share }) => share > 0);
  }
</script>

<script lang="ts">
  import { exact } from '../../../shared/basics/numbers.ts';
  import { initials, textWidth } from '../../figure/measure.ts';
  import { term } from '../../terms/term.ts';
  import { mark } from '../../screen/pointer.svelte.ts';

  interface Props {
    parts: Part[];
    /** Where a point of [0, 1] lies. */
    x: (share: number) => number;
    y: number;
    height: number;
  }

  const { parts, x, y, height }: Props = $props();

  function captionOf({ label }: Part, room: number): string {
    const choices = [label, initials(label)];
    return choices.find((choice) => textWidth(choice) + 6 < room) ?? '';
  }
</script>

<g data-part="shares">
  <rect class="well" x={x(0)} {y} width={x(1) - x(0)} {height} rx="3" />
  {#each parts as part (part.vertex)}
    {@const [left, right] = [x(part.barStart), x(part.barStart + part.share)]}
    <g
      {...term('share', part.vertex)}
      {...mark({ vertex: part.vertex, tip: `${part.label}: share ${exact(part.share)}` })}
    >
      <rect
        class="hue part"
        x={left + 0.5}
        {y}
        width={Math.max(0.5, right - left - 1)}
        {height}
        rx="3"
      />
      <text class="reversed strong middle" x={(left + right) / 2} y={y + height / 2}>
        {captionOf(part, right - left)}
      </text>
    </g>
  {/each}
</g>

<style>
  [data-lit] > .part {
    stroke: var(--ink);
    stroke-width: 1.5;
  }
</style>
