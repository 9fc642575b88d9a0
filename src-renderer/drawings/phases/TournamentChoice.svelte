<script lang="ts">
  import { ROLLS } from '../../../shared/frames/rounds.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import type { Choices } from '../../scene/choices.svelte.ts';

  const { choices }: { choices: Choices } = $props();
</script>

<div class="row wrap small">
  {#if choices.tournament !== 'round'}
    <button class="link" onclick={() => (choices.tournament = 'round')}>‹ The round</button>
  {/if}
  <button class="link" onclick={() => (choices.tournament = 'rolls')}>
    {choices.tournament === 'rolls' ? 'Roll again' : `Roll ${grouped(ROLLS)} times`}
  </button>
  {#if choices.tournament !== 'laws'}
    <button class="link" onclick={() => (choices.tournament = 'laws')}>Distributions</button>
  {/if}
</div>
