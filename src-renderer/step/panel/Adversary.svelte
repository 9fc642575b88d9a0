<script lang="ts">
  import { num } from '../../../shared/numbers.ts';
  import { tickOf } from '../../../shared/position.ts';
  import { hueOf } from '../../figure/hue.ts';
  import { ask } from '../../state/ask.ts';
  import { lab } from '../../state/lab.svelte.ts';
  import { player } from '../../state/player.svelte.ts';
  import { mark } from '../../state/pointer.svelte.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { move } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import { parseNumber } from '../../widgets/parse-number.ts';

  const LONG_LABEL = 10;

  const { step, position, counts, settings } = $derived(lab.frame);
  /** The new arrival meets the duals as they are once the present one has been booked. */
  const booked = new Query(
    () =>
      position.arrival < 0
        ? null
        : ask('frame', { tick: tickOf({ ...position, phase: 'account' }, settings.algorithm) }),
    () => lab.version,
  );
  const { lanes } = $derived(booked.value ?? lab.frame);

  const typed = $state<Partial<Record<number, string>>>({});
  const entries = $derived(
    lanes.flatMap(({ vertex }) =>
      typed[vertex]?.trim() ? [{ vertex, weight: parseNumber(typed[vertex]) ?? NaN }] : [],
    ),
  );
  const isComplete = $derived(entries.length > 0 && entries.every(({ weight }) => weight >= 0));

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const arrival = position.arrival + 1;
    const [first, last] = (['arrive', 'account'] as const).map((phase) =>
      tickOf({ arrival, phase }, settings.algorithm),
    );
    if (!(await lab.edit({ kind: 'addArrival', at: arrival, edges: entries }))) return;
    ui.isAdversary = false;
    await move(lab, () => first - 1);
    await player.play(lab, false, last);
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (ui.isAdversary = false)} />

<form class="stack" aria-label="Make up the next arrival" onsubmit={send}>
  <h2>Play the adversary</h2>
  <p>
    Choose the weights of an arrival that comes {step ? `straight after ${step.label}` : 'first'}.
    Leave a box empty for no edge.
    {#if lanes.length < counts.offline}The Instance view reaches the vertices that are not listed.{/if}
  </p>
  <div
    class="weights"
    style:--columns={lanes.some(({ label }) => label.length > LONG_LABEL) ? 1 : 2}
  >
    {#each lanes as { vertex, label, alpha }, index (vertex)}
      <label {...mark({ vertex })}>
        <b class="clipped name-tag" style:--hue={hueOf(vertex)}>{label}</b>
        <span class="grow small muted"><Tex tex="\alpha_i" /> = {num(alpha, 3)}</span>
        <input
          type="text"
          inputmode="decimal"
          autocomplete="off"
          aria-label="Weight to {label}"
          bind:value={typed[vertex]}
          {@attach (input) => void (index === 0 && input.focus())}
        />
      </label>
    {/each}
  </div>
  {#if settings.algorithm !== 'greedy'}
    <div>
      <label><input type="checkbox" bind:checked={ui.hidesCoins} /> Hide the coins from me</label>
      <p class="small muted">
        The guarantee covers only an adversary who does not see the coins. Once you have seen who
        won, you are outside it.
      </p>
    </div>
  {/if}
  <div class="actions">
    {#if !isComplete}<span class="grow small muted">
        Give at least one weight, as a number.
      </span>{/if}
    <button type="button" onclick={() => (ui.isAdversary = false)}>Cancel</button>
    <button class="primary" disabled={!isComplete}>Send it in</button>
  </div>
</form>

<style>
  form {
    flex: 1;
    gap: 0.5rem;
  }

  .weights {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: 0.25rem 1.2rem;
  }

  .weights span {
    min-width: max-content;
  }

  .weights input {
    flex: none;
    width: 4.2rem;
    padding-block: 0.15rem;
  }
</style>
