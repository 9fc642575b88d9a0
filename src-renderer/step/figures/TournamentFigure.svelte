<!--
  @component
  Why the winner won: this round's strengths or, on request, many more rolls of it. It keeps its
  rolls, so give each round a new one.
-->
<script lang="ts">
  import { ROLLS } from '../../../shared/rounds.ts';
  import type { Settings } from '../../../shared/settings.ts';
  import { grouped } from '../../../shared/words.ts';
  import { ask } from '../../state/ask.ts';
  import { Query } from '../../state/query.svelte.ts';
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

  const pitch = $derived(Math.min(130, (height - TOP - FOOT) / entrants.length));
  const rows = $derived({ top: TOP, pitch, width });
  const foot = $derived(Math.min(height - FOOT, TOP + entrants.length * pitch + 14));
</script>

<g aria-busy={laws.isOutdated || rates.isOutdated}>
  {#if rates.value}
    <TournamentRolls {round} rates={rates.value} {...rows} />
  {:else}
    <TournamentStrengths {round} laws={laws.value} {...rows} />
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
