<script lang="ts">
  import { type Competitor, COMPETITORS, menuOf, TRAITS } from '../../shared/run/algorithms.ts';

  let { chosen = $bindable(), disabled }: { chosen: Competitor[]; disabled: boolean } = $props();

  const menu = menuOf(COMPETITORS);

  function toggle(toggled: Competitor): void {
    chosen = menu
      .flatMap(({ members }) => members)
      .filter((one) => chosen.includes(one) !== (one === toggled));
  }
</script>

<fieldset class="row wrap small" {disabled}>
  <legend class="for-readers">Algorithms to compare</legend>
  {#each menu as { heading, members } (heading)}
    <span class="row group" role="group" aria-label={heading}>
      <span class="muted" aria-hidden="true">{heading}</span>
      {#each members as algorithm (algorithm)}
        {@const { name, about, standing, color } = TRAITS[algorithm]}
        {@const checked = chosen.includes(algorithm)}
        <label data-tip={standing ? `${about}\n${standing}` : about} style:color>
          <input
            type="checkbox"
            {checked}
            disabled={checked && chosen.length === 1}
            onchange={() => toggle(algorithm)}
          />
          {name}
        </label>
      {/each}
    </span>
  {/each}
</fieldset>

<style>
  fieldset {
    flex-basis: 100%;
    gap: 0.2rem 1.1rem;
  }

  .group {
    gap: 0.35rem;
    white-space: nowrap;
  }

  label {
    gap: 0.1rem;
    font-weight: 620;
  }

  input {
    accent-color: currentColor;
    color: inherit;
  }
</style>
