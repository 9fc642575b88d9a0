<!--
@component
Chooses the second run: an algorithm, and those of seed, m and p that it takes.
-->
<script lang="ts">
  import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
  import {
    type Algorithm,
    ALGORITHMS,
    defaultParameters,
    hasShares,
    menuOf,
    TRAITS,
  } from '../../shared/run/algorithms.ts';
  import { MAX_SEED } from '../../shared/run/settings.ts';
  import { lab } from '../state/lab.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';

  const { choice, onchoose }: { choice: RivalChoice; onchoose: (choice: RivalChoice) => void } =
    $props();

  const WIDTHS = { seed: 4.5, m: 2.6, p: 3.4 };

  const { settings } = $derived(lab.frame);
  const { rival, rivalSettings } = $derived(choice);
  const rivals = $derived(
    ALGORITHMS.filter((one) => one !== settings.algorithm || hasShares(settings)),
  );

  /** The session's own algorithm starts from its own m and p, and the next seed. */
  function choose(rival: Algorithm | undefined): void {
    const { algorithm, m, p, seed } = settings;
    onchoose(
      rival === algorithm
        ? { rival, rivalSettings: { m, p, seed: (seed + 1) % (MAX_SEED + 1) } }
        : { rival },
    );
  }
</script>

{#snippet field(name: keyof typeof WIDTHS, fallback: number)}
  <label class="small">
    {name}
    <NumberField
      label="The second run’s {name}"
      value={rivalSettings?.[name] ?? fallback}
      width={WIDTHS[name]}
      oncommit={(value) => onchoose({ rival, rivalSettings: { ...rivalSettings, [name]: value } })}
    />
  </label>
{/snippet}

<label class="small">
  Compare with
  <select bind:value={() => rival, choose}>
    <option value={undefined}>nothing</option>
    {#each menuOf(rivals) as { heading, members } (heading)}
      <optgroup label={heading}>
        {#each members as algorithm (algorithm)}
          <option value={algorithm}>
            {TRAITS[algorithm].name}{algorithm === settings.algorithm ? ' again' : ''}
          </option>
        {/each}
      </optgroup>
    {/each}
  </select>
</label>
{#if rival && hasShares({ algorithm: rival })}{@render field('seed', settings.seed)}{/if}
{#if rival && TRAITS[rival].parameters}
  {@render field('m', defaultParameters(rival).m)}
  {@render field('p', defaultParameters(rival).p)}
{/if}
