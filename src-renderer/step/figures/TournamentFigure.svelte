<!--
  @component
  Why the winner won: this round's strengths or, on request, many more rolls of it. It keeps its
  rolls, so give each round a new one.
-->
<script lang="ts">
  import { ROLLS } from '../../../shared/frames/rounds.ts';
  import type { Settings } from '../../../shared/run/settings.ts';
  import { grouped } from '../../../shared/run/words.ts';
  import { ask } from '../../state/ask.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import type { Round } from '../narration/selectors.ts';
  import TournamentRolls from './TournamentRolls.svelte';
  import TournamentStrengths from './TournamentStrengths.svelte';

  interface Props {
    round: Round;
    settings: Pick<Settings, 'p' | 'seed'>;
    width: number;
    height: number;
  }

  const { round, settings, width, height }: Props = $props();

  const TOP = 18;
  const FOOT = 30;
  const LEAST_PITCH = 15;
  const BUTTONS = 118;
  const KEYS = {
    strengths: ['Shape: what this desire can draw.', 'Solid: the part that wins.'],
    rolls: ['Kept: draws, a row’s own entries.', 'Fresh: rivals’ entries, strengths.'],
  };

  /** How many times the round has been rolled. At 0 it is shown as it was played. */
  let batch = $state(0);

  const { p, seed } = $derived(settings);
  const entrants = $derived(
    round.contenders.map(({ multiplicity, desired, entries }) => ({
      multiplicity,
      desired: desired ?? 0,
      entries: [...entries],
    })),
  );
  const isContested = $derived(entrants.length > 1);
  const laws = new Query(() => (isContested ? ask('strengthLaws', { p, entrants }) : null));
  const rates = new Query(() =>
    batch > 0 ? ask('rollRound', { p, entrants, seed, batch }) : null,
  );

  const room = $derived(height - TOP - FOOT);
  const rowCount = $derived(
    ui.enlarged
      ? entrants.length
      : Math.min(entrants.length, Math.max(6, Math.floor(room / LEAST_PITCH))),
  );
  /** If not all have room: the winner and the highest desires get a row, and the rest share one. */
  const places = $derived.by(() => {
    const { contenders, winner } = round;
    const claim = (place: number): number =>
      contenders[place].vertex === winner ? 2 : entrants[place].desired;
    const ranked = [...contenders.keys()].sort((left, right) => claim(right) - claim(left));
    return new Set(rowCount < ranked.length ? ranked.slice(0, rowCount - 1) : ranked);
  });
  const ofRows = <Item,>(items: Item[]): Item[] => items.filter((_, place) => places.has(place));
  const shown = $derived({ ...round, contenders: ofRows(round.contenders) });
  const others = $derived(round.contenders.filter((_, place) => !places.has(place)));

  const pitch = $derived(Math.min(130, room / rowCount));
  const rows = $derived({ round: shown, top: TOP, pitch, width });
  const foot = $derived(Math.min(height - FOOT, TOP + rowCount * pitch + 14));
</script>

<g aria-busy={laws.isOutdated || rates.isOutdated}>
  {#if rates.value}
    <TournamentRolls rates={ofRows(rates.value)} {...rows} />
  {:else}
    <TournamentStrengths laws={laws.value && ofRows(laws.value)} {others} {...rows} />
  {/if}
  {#if others.length > 0}
    <text
      class="note"
      x="3"
      y={TOP + (rowCount - 0.5) * pitch}
      data-tip="These desire the least. Enlarge the figure to give each a row."
    >
      {others.length} others
    </text>
  {/if}
</g>

{#if isContested}
  {#each KEYS[rates.value ? 'rolls' : 'strengths'] as line, index (index)}
    <text class="tick" x="3" y={foot + 10 + 14 * index}>{line}</text>
  {/each}
  <foreignObject data-screen-only x={width - BUTTONS} y={foot} width={BUTTONS} height={FOOT}>
    <div>
      {#if rates.value}<button onclick={() => (batch = 0)}>Back</button>{/if}
      <button onclick={() => batch++}>
        {rates.value ? 'Again' : `Roll ${grouped(ROLLS)} times`}
      </button>
    </div>
  </foreignObject>
{/if}

<style>
  div {
    display: flex;
    justify-content: flex-end;
    gap: 4px;
    padding: 4px 3px 0 0;
  }

  button {
    height: 23px;
    padding: 0 8px;
  }
</style>
