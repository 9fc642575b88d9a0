<script lang="ts">
  import { FAMILIES, FAMILY_NAMES, type Recipe } from '../../shared/studies/gallery.ts';
  import { ask } from '../host/ask.ts';
  import { switchSession } from '../state/files.ts';
  import { Query } from '../host/query.svelte.ts';
  import { start } from '../state/start.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Card from '../widgets/Card.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import NumberField from '../widgets/NumberField.svelte';

  const NUMBERS = {
    offline: 'Offline',
    online: 'Arrivals',
    degree: 'Edges each',
    seed: 'Seed',
  } as const;

  const examples = new Query(() => ask('examples', {}));
  const recipe = $state<Recipe>({ family: 'random', offline: 6, online: 12, degree: 3, seed: 1 });
  const fields = $derived(
    recipe.family === 'triangular'
      ? (['offline', 'seed'] as const)
      : (['offline', 'online', 'degree', 'seed'] as const),
  );

  function playOpening(): void {
    ui.closeDialog();
    start.game = 'again';
  }
</script>

<Dialog title="Examples" width={60} onclose={ui.closeDialog}>
  <div class="cards">
    {#each examples.value ?? [] as { name, title, watch } (name)}
      <Card {title} onclick={() => switchSession('openExample', { name })}>{watch}</Card>
    {/each}
    <Card title="The opening game" onclick={playOpening}>
      Be the algorithm for two minutes, and see what a coin can and cannot do.
    </Card>
  </div>
  <h3>Or generate one</h3>
  <div class="row wrap">
    <select aria-label="Family" bind:value={recipe.family}>
      {#each FAMILIES as family (family)}<option value={family}>
          {FAMILY_NAMES[family]}
        </option>{/each}
    </select>
    {#each fields as field (field)}
      <label>
        {NUMBERS[field]}
        <NumberField
          label={NUMBERS[field]}
          value={recipe[field]}
          width={4}
          oncommit={(value) => (recipe[field] = value)}
        />
      </label>
    {/each}
    <button class="primary" onclick={() => switchSession('generate', { ...recipe })}>
      Generate
    </button>
  </div>
  <p class="small muted">Each opens as a new session. The present one stays in Past sessions.</p>
</Dialog>
