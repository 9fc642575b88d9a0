<script lang="ts">
  import type { Settings } from '../../shared/run/settings.ts';
  import type { TheoryFigure } from '../../shared/plots/theory.ts';
  import { ask } from '../state/ask.ts';
  import { Query } from '../state/query.svelte.ts';
  import TheoryPicture from './TheoryPicture.svelte';

  const { figure, settings }: { figure: TheoryFigure; settings: Settings } = $props();

  const { m, p, seed } = $derived(settings);
  const theory = new Query(() => ask('theory', { m, p, seed }));
</script>

<TheoryPicture id="main" {figure} theory={theory.value} />
