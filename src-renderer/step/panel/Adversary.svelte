<script lang="ts">
  import { onMount } from 'svelte';
  import { hasShares } from '../../../shared/run/algorithms.ts';
  import { weightOf } from '../../../shared/run/instance.ts';
  import { LIMITS } from '../../../shared/basics/limits.ts';
  import { tickOf } from '../../../shared/run/position.ts';
  import { plural } from '../../../shared/run/words.ts';
  import type { Hint } from '../../../shared/studies/games.ts';
  import Table from '../../figure/Table.svelte';
  import { ask } from '../../host/ask.ts';
  import { lab } from '../../state/lab.svelte.ts';
  import { player } from '../../scene/player.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { move } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { parseNumber } from '../../widgets/parse-number.ts';
  import AdversaryScore from './AdversaryScore.svelte';
  import WeightRow from './WeightRow.svelte';

  const COLUMNS = ['To', { name: 'Weight', span: 2, class: 'text' }, 'Share', { tex: '\\alpha_i' }];

  function adviceOn({ goal }: Hint): string {
    if (!goal) return 'The search found no way down. Add a vertex, or undo a move.';
    return goal.arrivals === 1
      ? 'Of the arrivals tried, this one lowers P/OPT most.'
      : `This one is bait. Send it and take ${plural(goal.arrivals - 1, 'more hint')}, and P/OPT falls to ${goal.ratio.toFixed(4)}.`;
  }

  const { step, position, counts, settings, guarantee, lanes } = $derived(lab.frame);
  const arrivals = $derived(position.arrival + 1);
  const turn = $derived({ arrivals, vertices: lanes.map(({ vertex }) => vertex) });

  let typed = $state<Partial<Record<number, string>>>({});
  let advice = $state<{ arrivals: number; text: string } | null>(null);
  let isSending = $state(false);

  function weightIn(text = ''): number | null {
    const weight = text.trim() === '' ? 0 : (parseNumber(text) ?? NaN);
    return weight >= 0 && weight <= LIMITS.weight ? weight : null;
  }

  const weights = $derived(lanes.map(({ vertex }) => weightIn(typed[vertex])));
  const edges = $derived(
    lanes
      .map(({ vertex }, at) => ({ vertex, weight: weights[at] ?? 0 }))
      .filter(({ weight }) => weight > 0),
  );
  const isReady = $derived(edges.length > 0 && !weights.includes(null) && !isSending);
  const preview = new Query(
    () => ask('adversaryPreview', { ...turn, weights: weights.map((weight) => weight ?? 0) }),
    () => lab.version,
  );

  // The next arrival meets the lanes as they are after this one's pour, which is one phase on.
  const isBeforePour = $derived(step !== null && position.phase === 'arrive');
  onMount(() => void (isBeforePour && move(lab, (tick) => tick + 1)));

  async function hint(): Promise<void> {
    const asked = turn;
    const found = await ask('adversaryHint', asked);
    if (!found || asked.arrivals !== arrivals) return;
    advice = { arrivals, text: adviceOn(found) };
    if (found.kind === 'none') return;
    typed = Object.fromEntries(
      asked.vertices.map((vertex) => [vertex, String(weightOf(found.edges, vertex) || '')]),
    );
  }

  async function send(watches: boolean): Promise<void> {
    const arrival = arrivals;
    const [first, last] = (['arrive', 'account'] as const).map((phase) =>
      tickOf({ arrival, phase }, settings.algorithm),
    );
    isSending = true;
    if (await lab.edit({ kind: 'addArrival', at: arrival, edges })) {
      await ask('adversaryScore', { arrivals: arrival + 1 });
      typed = {};
      if (watches) ui.isAdversary = false;
      await move(lab, () => (watches ? first - 1 : last));
      if (watches) await player.play(lab, false, last);
    }
    isSending = false;
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void send(false);
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (ui.isAdversary = false)} />

<form class="stack" aria-label="Make up the next arrival" onsubmit={submit}>
  <div class="row">
    <h2 class="grow">Push P/OPT down to Γ</h2>
    <button type="button" class="link small" onclick={() => (ui.isAdversary = false)}>Close</button>
  </div>
  <AdversaryScore preview={preview.value} {guarantee} hasEdges={edges.length > 0} />
  <p class="small words" role="status">
    {#if weights.includes(null)}<span class="bad">
        A weight must be a number from 0 to {LIMITS.weight}.
      </span>
    {:else if advice?.arrivals === arrivals}{advice.text}
    {:else}
      You are the adversary. Drag the weights of an arrival that comes {step
        ? `straight after ${step.label}`
        : 'first'}.
      {#if arrivals < counts.online}Later ones do not count.{/if}
      {#if isBeforePour}The lanes do not show this step yet.{/if}
      {#if lanes.length < counts.offline}The Instance view has the other vertices.{/if}
    {/if}
  </p>
  <div class="weights">
    <Table columns={COLUMNS} rows={preview.value ? lanes : []} key={({ vertex }) => vertex} isTight>
      {#snippet row(lane, at)}{#if preview.value}{@const { scale, shares } = preview.value}
          <WeightRow
            {lane}
            {scale}
            text={typed[lane.vertex] ?? ''}
            weight={weights[at]}
            share={shares.find(({ vertex }) => vertex === lane.vertex)?.share ?? 0}
            isFirst={at === 0}
            onchange={(text) => {
              typed[lane.vertex] = text;
              advice = null;
            }}
          />
        {/if}{/snippet}
    </Table>
  </div>
  {#if hasShares(settings)}
    <p class="small">
      <label><input type="checkbox" bind:checked={ui.hidesCoins} /> Hide the coins from me.</label>
      <span class="muted">The guarantee covers only an adversary who does not see the coins.</span>
    </p>
  {/if}
  <div class="row">
    <button type="button" onclick={hint}>Hint</button>
    <span class="grow"></span>
    <button type="button" disabled={!isReady} onclick={() => send(true)}>Send and watch</button>
    <button class="primary" disabled={!isReady}>Send it in</button>
  </div>
</form>

<style>
  form {
    flex: 1;
    gap: 0.35rem;
  }

  /* Room for two lines, so that a slider does not move under the pointer when the words change. */
  .words {
    min-height: 2lh;
    overflow-wrap: anywhere;
  }

  /* A long list scrolls by itself, and leaves the ratios and the buttons in sight. */
  .weights {
    flex: 1 1 6rem;
    min-height: 6rem;
    overflow-y: auto;
    contain: size;
  }

  label {
    align-items: baseline;
  }
</style>
