<!--
@component
The ladder of ratios, and the figures of the tracked analysis.
-->
<script lang="ts">
  import type { BeyondFigure } from '../../shared/plots/beyond.ts';
  import Figure from '../figure/Figure.svelte';
  import LineChart from '../figure/LineChart.svelte';
  import TitledPicture from '../figure/TitledPicture.svelte';
  import { ask } from '../state/ask.ts';
  import { Query } from '../state/query.svelte.ts';
  import { gapCost, states, tails, trackedByM, worth } from './charts/tracked.ts';
  import Ladder from './Ladder.svelte';

  const { figure }: { figure: BeyondFigure } = $props();

  const TITLES: Record<BeyondFigure, string> = {
    ladder: 'The ladder of ratios',
    worth: 'What a charge is worth',
    'gap-cost': 'What a lighter arrival costs',
    states: 'The cost against the room',
    tails: 'A loser is charged',
    'tracked-by-m': 'The ratio for each m, with no resets',
  };
  const CHARTS = { worth, 'gap-cost': gapCost, states, tails, 'tracked-by-m': trackedByM };

  const query = new Query(() => ask('beyond', {}));
  const title = $derived(TITLES[figure]);
</script>

<TitledPicture {title}>
  {#if query.value}
    {@const beyond = query.value}
    <Figure {title} id="main" leastWidth={430}>
      {#snippet children(width, height)}
        {#if figure === 'ladder'}
          <Ladder {beyond} {width} {height} />
        {:else}
          {#key figure}<LineChart {...CHARTS[figure](beyond)} {width} {height} />{/key}
        {/if}
      {/snippet}
    </Figure>
  {:else}
    <progress aria-label="Computing"></progress>
  {/if}
</TitledPicture>
