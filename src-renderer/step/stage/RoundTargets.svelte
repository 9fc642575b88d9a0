<!--
@component
A win sequence's rounds as things to point at. Their shapes are clear, so they can follow the picture.
-->
<script lang="ts" module>
  import type { Round } from '../../../shared/run-reader.ts';

  export interface PlacedRound {
    round: Round;
    left: number;
    width: number;
  }
</script>

<script lang="ts">
  import { exact } from '../../../shared/numbers.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { AfterPaint } from '../../state/after-paint.svelte.ts';
  import { mark } from '../../state/pointer.svelte.ts';

  interface Props {
    vertex: number;
    placed: PlacedRound[];
    top: number;
    height: number;
  }

  const props: Props = $props();

  const painted = new AfterPaint(() => ({ ...props }));
  const { vertex, placed, top, height } = $derived(painted.value);

  function describe({ label, entries, counter, won }: Round): string {
    const lines = entries.map((entry, index) => `entry ${counter + index + 1} = ${exact(entry)}`);
    return [`${label}: ${won ? 'won' : 'lost'}`, ...lines].join('\n');
  }
</script>

<g style:color={hueOf(vertex)}>
  {#each placed as { round, left, width }, place (place)}
    <rect
      class="halo"
      x={left - 3}
      y={top}
      width={width + 6}
      {height}
      rx="3"
      {...mark({ vertex, arrival: round.arrival, tip: describe(round) })}
    />
  {/each}
</g>
