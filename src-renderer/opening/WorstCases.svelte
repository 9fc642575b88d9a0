<!--
@component
Why a promise of just over half is good news: one trap's average, beside the worst that can happen.
-->
<script lang="ts">
  import { type OpeningFacts, WIDE_TRAP } from '../../shared/studies/games.ts';
  import TrapAverages from './TrapAverages.svelte';

  const { facts }: { facts: OpeningFacts } = $props();

  const inPercent = (ratio: number, digits: number): string => `${(100 * ratio).toFixed(digits)}%`;

  const { averages, linkedAverage, correlated } = $derived(facts);
  const fresh = $derived(averages.find(({ arrivals }) => arrivals === 2 * WIDE_TRAP)?.ratio ?? 0);
  const widest = $derived(averages[averages.length - 1].ratio);
</script>

<TrapAverages
  caption="On average, in this one trap"
  rows={[
    { label: 'Fresh draws', ratio: fresh, text: inPercent(fresh, 1) },
    {
      label: 'Linked draws',
      ratio: linkedAverage,
      text: `≈ ${inPercent(linkedAverage, 0)}`,
      isLinked: true,
    },
  ]}
/>
<TrapAverages
  caption="On average, when the adversary does its worst"
  rows={[
    { label: 'Fresh draws', ratio: widest, text: `≤ ${inPercent(widest, 1)}` },
    {
      label: 'Linked draws',
      ratio: correlated,
      text: `≥ ${inPercent(correlated, 2)}`,
      isLinked: true,
    },
  ]}
/>
<p>
  {inPercent(fresh, 1)} was one small trap, and wider ones push fresh draws down to half.
  <b>{inPercent(correlated, 2)} is a floor that no graph can break</b>, even when some matches are
  worth more than others. With the tilt alone the floor is {inPercent(facts.independent, 0)}. The
  lessons show why.
</p>
