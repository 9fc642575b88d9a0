<script lang="ts">
  import { Popover } from 'bits-ui';
  import {
    type Algorithm,
    ALGORITHM_NAMES,
    ALGORITHMS,
    DEFAULT_SETTINGS,
    type Settings,
  } from '../../shared/settings.ts';
  import { lab } from '../state/lab.svelte.ts';
  import Tex from '../text/Tex.svelte';
  import SettingsSummary from './SettingsSummary.svelte';
  import NumberField from '../widgets/NumberField.svelte';

  const ABOUT: Record<Algorithm, string> = {
    multiway: 'Blanc and Charikar’s selector, on m draws',
    'two-way': 'The earlier selector, on a pair',
    independent: 'One draw from the shares, with no memory',
    greedy: 'The largest gain, with no coins',
  };

  const { settings } = $derived(lab.frame);
  const change = (settings: Partial<Settings>): Promise<boolean> =>
    lab.edit({ kind: 'settings', settings });
</script>

<Popover.Root>
  <Popover.Trigger class="small settings" title="Algorithm and parameters">
    <SettingsSummary frame={lab.frame} />
  </Popover.Trigger>
  <Popover.Content
    class="floating"
    role="dialog"
    aria-label="Algorithm and parameters"
    align="end"
    sideOffset={6}
  >
    <div class="stack">
      <fieldset>
        <legend class="for-readers">Algorithm</legend>
        {#each ALGORITHMS as algorithm (algorithm)}
          <label class="choice">
            <input
              type="radio"
              name="algorithm"
              checked={settings.algorithm === algorithm}
              onchange={() => change({ algorithm })}
            />
            <span>
              {ALGORITHM_NAMES[algorithm]}<br /><span class="small muted">{ABOUT[algorithm]}</span>
            </span>
          </label>
        {/each}
      </fieldset>
      {#if settings.algorithm === 'multiway'}
        <div class="row">
          <label>
            <Tex tex="m" />
            <NumberField label="m" value={settings.m} width={3.2} oncommit={(m) => change({ m })} />
          </label>
          <label class="grow">
            <Tex tex="p" />
            <NumberField label="p" value={settings.p} oncommit={(p) => change({ p })} />
          </label>
          <button
            class="link small"
            onclick={() => change({ m: DEFAULT_SETTINGS.m, p: DEFAULT_SETTINGS.p })}
          >
            Use the paper’s
          </button>
        </div>
      {/if}
    </div>
  </Popover.Content>
</Popover.Root>

<style>
  .stack {
    width: 22rem;
    padding: 0.5rem;
  }

  .choice {
    display: flex;
    gap: 0.6rem;
    padding: 0.25rem 0;
    cursor: pointer;
  }
</style>
