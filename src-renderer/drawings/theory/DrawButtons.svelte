<script lang="ts">
  import type { Choices } from '../../scene/choices.svelte.ts';

  const { choices }: { choices: Choices } = $props();

  const MOST_MOVES = 6;
</script>

<div class="row wrap">
  <fieldset class="row" disabled={choices.moves.length >= MOST_MOVES}>
    <button onclick={() => choices.moves.push('counted')}>Counted draw</button>
    <button onclick={() => choices.moves.push('gap')}>Draw in a gap</button>
  </fieldset>
  <button class="link" onclick={() => (choices.moves = [])}>Start again</button>
</div>
