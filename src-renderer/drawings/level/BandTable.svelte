<!--
@component
The band under the cursor as its list of (x, c), of charges or of totals, with a way to reach bands too thin to point at.
-->
<script lang="ts">
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import type { LevelPlace } from '../../../shared/frames/level.ts';
  import { num } from '../../../shared/basics/numbers.ts';
  import { hasReached } from '../../../shared/run/position.ts';
  import Table from '../../figure/Table.svelte';
  import { ask } from '../../host/ask.ts';
  import { useLevel } from '../../scene/level.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { placeOf, useScene } from '../../scene/scene.ts';
  import Tex from '../../text/Tex.svelte';
  import ChargeTable from './ChargeTable.svelte';

  const { vertex, level }: LevelPlace = $props();

  const COLUMNS = [
    { tex: 'x' },
    'chance',
    { name: 'mean', tex: 'c' },
    { name: 'in', tex: 'y' },
    { name: 'in', tex: '\\alpha_i(w)' },
  ];

  const scene = useScene();
  const cursor = useLevel();
  const { lanes, settings, guarantee, position, step } = $derived(scene.frame);
  const bands = $derived(lanes.find((lane) => lane.vertex === vertex)?.bands ?? []);
  const shown = $derived(bands.find(({ upTo }) => upTo >= level));
  const upTo = $derived(shown?.upTo ?? (level || 1));
  const parts = new Query(() => ask('mixture', { ...placeOf(scene), vertex, level: upTo }));
</script>

<div class="row small">
  <select
    aria-label="Lane"
    bind:value={() => vertex, (chosen) => cursor.moveTo({ vertex: chosen, level })}
  >
    {#each lanes as lane (lane.vertex)}<option value={lane.vertex}>{lane.label}</option>{/each}
  </select>
  <select
    aria-label="Band"
    bind:value={() => shown?.upTo ?? level, (chosen) => cursor.moveTo({ vertex, level: chosen })}
  >
    {#each bands as band, index (index)}
      <option value={band.upTo}>
        levels {num(index > 0 ? bands[index - 1].upTo : 0, 7)} to {num(band.upTo, 7)}
      </option>
    {/each}
    {#if !shown}<option value={level}>above every band</option>{/if}
  </select>
</div>
{#if !hasShares(settings)}
  <p class="small muted">Greedy tosses no coins, so a level is either held or not.</p>
{:else if cursor.proof?.charge}
  <ChargeTable charge={cursor.proof.charge} />
{:else if cursor.proof?.ages}
  {@const { before, after, ages } = cursor.proof}
  <p class="small muted">
    The band keeps the chance <Tex tex="\nu" /> of each age together with no win yet. Its luck is
    <Tex tex="\alpha_i(w) - \Gamma y" />.
  </p>
  <Table
    columns={['This step', { tex: 'y' }, { tex: '\\alpha_i(w)' }, 'luck']}
    rows={[
      { when: 'before', ...before, luck: ages.luck.before },
      { when: 'now', ...after, luck: ages.luck.after },
    ]}
  >
    {#snippet row({ when, y, alpha, luck })}
      <tr>
        <td>{when}</td>
        {#each [y, alpha, luck] as value, column (column)}<td>{num(value, 5)}</td>{/each}
      </tr>
    {/snippet}
  </Table>
{:else}
  <p class="small muted">
    {#if cursor.proof?.curves?.rate === 0}
      Nothing resets the streak <Tex tex="x" />, so the band has one outcome.
    {:else}
      A gap may reset the streak <Tex tex="x" />, so the band keeps every outcome (Remark 3).
    {/if}
    {hasReached(position, 'water-fill') && step ? 'After this step:' : ''}
  </p>
  <Table columns={COLUMNS} rows={parts.value ?? []}>
    {#snippet row({ x, chance, c, y, alpha })}
      <tr>
        {#each [x, chance, c, y, alpha] as value, column (column)}<td>
            {num(value, column === 0 ? 7 : 5)}
          </td>{/each}
      </tr>
    {/snippet}
    {#snippet foot()}
      <th colspan="3">The band</th>
      <th>{num(shown?.y ?? 1, 5)}</th>
      <th>{num(shown?.alpha ?? guarantee.gamma, 5)}</th>
    {/snippet}
  </Table>
{/if}
