<script lang="ts">
  import { range } from '../../shared/basics/arrays.ts';
  import type { Theory, TheoryFigure } from '../../shared/plots/theory.ts';
  import Figure from '../figure/Figure.svelte';
  import TitledPicture from '../figure/TitledPicture.svelte';
  import Tex from '../text/Tex.svelte';
  import Puzzle from './Puzzle.svelte';
  import TheoryDrawing from './TheoryDrawing.svelte';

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
    entries: 'The entry for each score',
    witnesses: 'The coins behind each score',
    products: 'From win sequences to F',
    rivals: 'What a strength is worth',
    supply: 'Is there enough to go round?',
    drawn: 'The chance of being drawn',
    poisson: 'From F to f',
    cuts: 'Cutting a streak never lowers its bound',
    gap: 'Two streaks and a gap',
    'gap-mixture': 'One level after a gap',
    'independent-ratio': 'The ratio for independent draws',
    ratio: 'The ratio as an area',
    'ratio-sum': 'The ratio as a sum',
    'rate-by-m': 'The reset rate for each m',
    triangles: 'Larger and larger triangles',
    pairs: 'Losing every draw of a pair',
  };
  const BY_MULTIPLICITY: TheoryFigure[] = ['rivals', 'supply', 'tournament'];

  /** With more multiplicities than this, a slider takes the place of their buttons. */
  const MOST_BUTTONS = 7;

  const title = $derived(TITLES[figure]);
  let wanted = $state(2);
  let isSurplus = $state(true);
  const multiplicity = $derived(Math.min(wanted, theory?.tournament.length ?? 1));
</script>

{#snippet choices()}
  {#if theory}
    <div class="row small" role="group" aria-label="Multiplicity">
      Draws <Tex tex="n" />
      {#if theory.tournament.length > MOST_BUTTONS}
        <input
          type="range"
          aria-label="Draws"
          min="1"
          max={theory.tournament.length}
          bind:value={wanted}
        />
        <b>{multiplicity}</b>
      {:else}
        {#each range(theory.tournament.length) as index (index)}
          <button aria-pressed={multiplicity === index + 1} onclick={() => (wanted = index + 1)}>
            {index + 1}
          </button>
        {/each}
      {/if}
    </div>
  {/if}
  {#if figure === 'tournament'}
    <label class="small">
      <input type="checkbox" bind:checked={isSurplus} /> As a difference
    </label>
  {/if}
{/snippet}

<TitledPicture {title} choices={BY_MULTIPLICITY.includes(figure) ? choices : undefined}>
  {#if figure === 'puzzle'}
    <Puzzle />
  {:else if !theory}
    <progress aria-label="Computing"></progress>
  {:else}
    {@const plots = theory.tournament[multiplicity - 1]}
    <Figure {title} {id} leastWidth={430}>
      {#snippet children(width, height)}
        <TheoryDrawing {figure} {theory} {plots} {isSurplus} {width} {height} />
      {/snippet}
    </Figure>
  {/if}
</TitledPicture>

<style>
  b {
    width: 1.5em;
  }
</style>
