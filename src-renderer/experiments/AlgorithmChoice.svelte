<script lang="ts">
  import { type Competitor, COMPETITORS, TRAITS } from '../../shared/run/algorithms.ts';

  let { chosen = $bindable(), disabled }: { chosen: Competitor[]; disabled: boolean } = $props();

  function toggle(toggled: Competitor): void {
    chosen = COMPETITORS.filter((one) => chosen.includes(one) !== (one === toggled));
  }
</script>

<fieldset class="row wrap small" {disabled}>
  <legend class="for-readers">Algorithms to compare</legend>
  <span class="muted" aria-hidden="true">Compare</span>
  {#each COMPETITORS as algorithm (algorithm)}
    {@const { name, about, color } = TRAITS[algorithm]}
    {@const checked = chosen.includes(algorithm)}
    <label data-tip={about} style:color>
      <input
        type="checkbox"
        {checked}
        disabled={checked && chosen.length === 1}
        onchange={() => toggle(algorithm)}
      />
      {name}
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    flex-basis: 100%;
    gap: 0.2rem 1.1rem;
  }

  label {
    gap: 0.2rem;
    font-weight: 620;
  }

  input {
    accent-color: currentColor;
    color: inherit;
  }
</style>
