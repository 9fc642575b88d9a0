<script lang="ts">
  import { range } from '../../shared/arrays.ts';

  import type { Theory, TheoryFigure } from '../../shared/theory.ts';
  import ChartFigure from '../figure/ChartFigure.svelte';
  import Figure from '../figure/Figure.svelte';
  import { CHARTS, tournamentChart } from './charts.ts';
  import Puzzle from './Puzzle.svelte';
  import SeedProcess from './SeedProcess.svelte';

  const { figure, theory, id }: { id?: string; figure: TheoryFigure; theory: Theory | null } =
    $props();

  const TITLES: Record<TheoryFigure, string> = {
    'never-win': 'Losing every draw',
    'f-and-a': 'The curves f and a',
    process: 'How a win sequence is made',
    correlation: 'Correlation by distance',
    tournament: 'The tournament’s promise',
    'gamma-by-m': 'The ratio for each m',
    'two-way': 'From γ to Γ (Theorem 2)',
    puzzle: 'Three rounds (Lemma 2.1)',
  };

  const title = $derived(TITLES[figure]);
  let wanted = $state(2);
  let isSurplus = $state(true);
  const multiplicity = $derived(Math.min(wanted, theory?.tournament.length ?? 1));
</script>

<section class="stack" data-part="figure" aria-label={title}>
  <div class="row wrap">
    <h3 class="grow">{title}</h3>
    {#if figure === 'tournament' && theory}
      <div class="row small" role="group" aria-label="Multiplicity">
        Draws
        {#each range(theory.tournament.length) as index (index)}
          <button aria-pressed={multiplicity === index + 1} onclick={() => (wanted = index + 1)}>
            {index + 1}
          </button>
        {/each}
      </div>
      <label class="small">
        <input type="checkbox" bind:checked={isSurplus} /> As a difference
      </label>
    {/if}
  </div>
  <div class="picture">
    {#if figure === 'puzzle'}
      <Puzzle />
    {:else if !theory}
      <progress aria-label="Computing"></progress>
    {:else if figure === 'process'}
      <Figure {title} {id}>
        {#snippet children(width, height)}<SeedProcess
            process={theory.process}
            {width}
            {height}
          />{/snippet}
      </Figure>
    {:else}
      <ChartFigure
        {title}
        {id}
        chart={figure === 'tournament'
          ? tournamentChart(theory, multiplicity, isSurplus)
          : CHARTS[figure](theory)}
      />
    {/if}
  </div>
</section>

<style>
  section {
    gap: 0.5rem;
    min-width: 0;
    height: 100%;
    padding: 0.4rem;
  }

  .picture {
    flex: 1;
    min-height: 12rem;
  }
</style>
