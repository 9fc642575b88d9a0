<script lang="ts">
  import type { Choices } from '../../scene/choices.svelte.ts';

  const { choices, most }: { choices: Choices; most: number } = $props();

  const toss = (times: number): number => (choices.tosses = Math.min(most, choices.tosses + times));
</script>

<div class="row wrap">
  <button class="primary" disabled={choices.tosses >= most} onclick={() => toss(1)}>Toss</button>
  <button disabled={choices.tosses >= most} onclick={() => toss(1000)}>Toss 1,000 times</button>
  <button class="link" onclick={() => (choices.tosses = 0)}>Start again</button>
</div>
