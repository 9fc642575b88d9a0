<script lang="ts">
  import { rollups } from 'd3';
  import { ROUND_SELECTORS } from '../../shared/frames/rounds.ts';
  import { hasWinSequences, TRAITS } from '../../shared/run/algorithms.ts';
  import { DUMMY } from '../../shared/run/step.ts';
  import { shortened } from '../../shared/run/words.ts';
  import { hueOf } from '../terms/hue.ts';
  import Sign from '../figure/Sign.svelte';
  import Table from '../figure/Table.svelte';
  import { bridge } from '../host/bridge.ts';
  import { Query } from '../host/query.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { choices } from './choices.svelte.ts';
  import NeverWinPanel from './NeverWinPanel.svelte';
  import { PRESETS } from './presets.ts';
  import RoundDetail from './RoundDetail.svelte';
  import RoundText from './RoundText.svelte';

  const OWN = -1;
  const COLUMNS = [
    'Round',
    { name: 'Multiset', class: 'text' },
    { name: 'Winner', class: 'text' },
    'Counted',
  ];

  const preset = $derived(choices.preset === OWN ? null : PRESETS[choices.preset]);
  const { algorithm, m, p, seed } = $derived(choices);
  const text = $derived(
    preset?.rounds(hasWinSequences({ algorithm }) ? m : 2).join('\n') ?? choices.typed ?? '',
  );
  const gaps = $derived(choices.gaps ?? preset?.gaps ?? []);

  const played = new Query(async () => {
    const input = { text, algorithm, m, p, seed };
    return { input, reply: await bridge.request('playRounds', input) };
  });
  const reply = $derived(played.value?.reply);
  const { elements, rounds } = $derived(reply?.ok ? reply.value : { elements: [], rounds: [] });

  let wanted = $state({ round: 0, element: 0 });
  const current = $derived(Math.min(wanted.round, rounds.length - 1));
  const element = $derived(Math.min(wanted.element, elements.length - 1));
  const counted = $derived([...rounds.keys()].filter((round) => !gaps.includes(round)));

  const step = (by: number): number =>
    (wanted.round = Math.max(0, Math.min(rounds.length - 1, current + by)));

  $effect(() => {
    ui.stepper = step;
    return () => (ui.stepper = null);
  });

  /** A long multiset names each element once, with its count. */
  const tallied = (draws: number[]): [vertex: number, count: number][] =>
    draws.length > 12
      ? rollups(
          draws,
          (own) => own.length,
          (vertex) => vertex,
        )
      : draws.map((vertex) => [vertex, 1]);

  function choosePreset(preset: number): void {
    Object.assign(choices, { preset, gaps: null });
    wanted = { round: 0, element: 0 };
  }
</script>

{#snippet name(vertex: number)}
  {#if vertex === DUMMY}<Sign of="empty" label="the dummy" />{:else}{shortened(
      elements[vertex],
      8,
    )}{/if}
{/snippet}

<div class="rounds">
  <div class="stack not-presented">
    <select aria-label="Selector" bind:value={choices.algorithm}>
      {#each ROUND_SELECTORS as selector (selector)}
        <option value={selector}>{TRAITS[selector].name} selector</option>
      {/each}
    </select>
    <select aria-label="Sequence" bind:value={() => choices.preset, choosePreset}>
      {#each PRESETS as { name }, index (name)}<option value={index}>{name}</option>{/each}
      <option value={OWN} disabled={choices.typed === null}>Your own</option>
    </select>
    <RoundText {text} oncommit={(typed) => Object.assign(choices, { typed, gaps, preset: OWN })} />
    {#if reply && !reply.ok}
      <p class="bad" role="alert">{reply.message}</p>
    {:else}
      <p class="small muted">
        One round to a line: a multiset such as <code>a a b c d e</code>, or shares such as
        <code>a=0.3 b=1/2</code>.
      </p>
    {/if}
  </div>

  {#if played.value && rounds.length > 0}
    <div class="stack">
      <div class="list">
        <Table columns={COLUMNS} rows={rounds}>
          {#snippet row({ draws, winner, shares }, round)}
            <tr data-lit={round === current ? '' : undefined}>
              <td>
                <button
                  class="link"
                  aria-label="Go to round {round + 1}"
                  onclick={() => (wanted.round = round)}
                >
                  Round {round + 1}
                </button>
              </td>
              <td class="text">
                {#each round <= current || shares.length === 0 ? tallied(draws) : [] as [vertex, count], slot (slot)}
                  <b style:color={hueOf(vertex)}>
                    {@render name(vertex)}{count > 1 ? `×${count}` : ''}
                  </b>
                {/each}
              </td>
              <td class="text">
                {#if round <= current}<b style:color={hueOf(winner)}>
                    <Sign of="star" />
                    {@render name(winner)}
                  </b>{/if}
              </td>
              <td>
                <input
                  type="checkbox"
                  aria-label="Count round {round + 1}"
                  checked={!gaps.includes(round)}
                  onchange={() =>
                    (choices.gaps = gaps.includes(round)
                      ? gaps.filter((gap) => gap !== round)
                      : [...gaps, round])}
                />
              </td>
            </tr>
          {/snippet}
        </Table>
      </div>
      <NeverWinPanel
        input={played.value.input}
        {elements}
        {counted}
        bind:element={() => element, (chosen) => (wanted.element = chosen)}
      />
    </div>
    <RoundDetail
      {rounds}
      {current}
      {element}
      {elements}
      settings={played.value.input}
      onstep={step}
    />
  {/if}
</div>

<style>
  .rounds {
    display: grid;
    grid-template: minmax(0, 1fr) / 19rem minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  :global(.presenting) .rounds {
    grid-template-columns: minmax(0, 1fr) 27rem;
  }

  .rounds > .stack {
    gap: 0.5rem;
    padding: 0.8rem 1.2rem;
  }

  .list {
    flex: 1;
    overflow-y: auto;
  }

  b {
    display: inline-block;
    margin-right: 0.35em;
    font-weight: 620;
  }

  td {
    overflow-wrap: anywhere;
  }
</style>
