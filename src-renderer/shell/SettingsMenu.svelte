<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { Popover } from 'bits-ui';
  import { ALGORITHMS, menuOf, TRAITS } from '../../shared/run/algorithms.ts';
  import type { Settings } from '../../shared/run/settings.ts';
  import { lab } from '../state/lab.svelte.ts';
  import Tex from '../text/Tex.svelte';
  import SettingsSummary from './SettingsSummary.svelte';
  import NumberField from '../widgets/NumberField.svelte';

  const { settings } = $derived(lab.frame);
  const { parameters, standing } = $derived(TRAITS[settings.algorithm]);
  const change = (settings: Partial<Settings>): Promise<boolean> =>
    lab.edit({ kind: 'settings', settings });
  const otherSeed = (): number => 1 + ((settings.seed + Math.floor(Math.random() * 9998)) % 9999);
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
      <div class="row">
        <label
          class="grow"
          data-tip="The seed fixes every coin. It changes who wins, never the shares or the duals."
        >
          Seed <NumberField
            label="Seed"
            value={settings.seed}
            width={7}
            oncommit={(seed) => change({ seed })}
          />
        </label>
        <button onclick={() => change({ seed: otherSeed() })}>
          <Dices size="1.2em" /> New coins
        </button>
      </div>
      <fieldset>
        <legend class="for-readers">Algorithm</legend>
        {#each menuOf(ALGORITHMS) as { heading, members } (heading)}
          <p class="small muted heading">{heading}</p>
          {#each members as algorithm (algorithm)}
            <label class="choice">
              <input
                type="radio"
                name="algorithm"
                checked={settings.algorithm === algorithm}
                onchange={() => change({ algorithm })}
              />
              <span>{TRAITS[algorithm].name}</span>
              <span class="small muted">{TRAITS[algorithm].about}</span>
            </label>
          {/each}
        {/each}
      </fieldset>
      {#if standing}<p class="small muted">{standing}</p>{/if}
      {#if parameters}
        <div class="row">
          <label>
            <Tex tex="m" />
            <NumberField label="m" value={settings.m} width={3.2} oncommit={(m) => change({ m })} />
          </label>
          <label class="grow">
            <Tex tex="p" />
            <NumberField label="p" value={settings.p} oncommit={(p) => change({ p })} />
          </label>
          <button class="link small" onclick={() => change(parameters)}>
            Use {parameters.m} and {parameters.p}
          </button>
        </div>
      {/if}
    </div>
  </Popover.Content>
</Popover.Root>

<style>
  .stack {
    width: 26rem;
    max-width: 90vw;
    max-height: 85vh;
    overflow: auto;
    padding: 0.5rem;
  }

  .choice {
    display: grid;
    grid-template-columns: auto 6.2rem minmax(0, 1fr);
    align-items: center;
    gap: 0.5rem;
    padding: 0.2rem 0;
    cursor: pointer;
  }

  .heading {
    font-weight: 620;
  }

  .choice + .heading {
    margin-top: 0.5rem;
  }
</style>
