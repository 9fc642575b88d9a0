<!--
  @component
  Why the winner won: the round itself or, on request, its strengths' distributions or many more rolls.
-->
<script lang="ts">
  import { ask } from '../../host/ask.ts';
  import type { Choices } from '../../scene/choices.svelte.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import type { Played } from './played.ts';
  import { drawsOf } from '../../../shared/frames/rounds.ts';
  import LosersRule, { RULE_HEIGHT } from './LosersRule.svelte';
  import StrengthLine from './StrengthLine.svelte';
  import TournamentAsks from './TournamentAsks.svelte';
  import TournamentRolls from './TournamentRolls.svelte';
  import TournamentStrengths from './TournamentStrengths.svelte';

  interface Props extends Played {
    choices: Choices;
    width: number;
    height: number;
  }

  const { round, settings, lastRound, choices, width, height }: Props = $props();

  const TOP = 18;
  const LEAST_PITCH = 15;
  const KEYS = {
    laws: [
      'The shape is what this ask can draw. Against fresh rivals,',
      'the solid part of it would win.',
    ],
    rolls: [
      'Each row keeps the draws and its own entries.',
      'Its rivals’ entries and all strengths are fresh.',
    ],
  };

  const { tournament: view } = $derived(choices);
  const footHeight = $derived(view !== 'round' ? 34 : height > 240 ? 84 : 56);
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
    view === 'rolls' && isContested
      ? ask('rollRound', { p, entrants, seed, batch: choices.batch })
      : null,
  );

  const m = $derived(drawsOf(entrants));
  const hasRule = $derived(
    view === 'round' && height - TOP - footHeight - RULE_HEIGHT > 60 * entrants.length,
  );
  const rule = new Query(() => (hasRule ? ask('entryRule', { m, p }) : null));
  const bottom = $derived(height - (hasRule ? RULE_HEIGHT : 0));
  const room = $derived(bottom - TOP - footHeight);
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
  const shownLaws = $derived(laws.value && !laws.isOutdated ? ofRows(laws.value) : null);

  const pitch = $derived(Math.min(view === 'round' ? 112 : 130, room / rowCount));
  const rows = $derived({ round: shown, top: TOP, pitch, width });
  const foot = $derived(Math.min(bottom - footHeight, TOP + rowCount * pitch + 14));
</script>

<g aria-busy={laws.isOutdated || rates.isOutdated || rule.isOutdated}>
  {#if view === 'rolls' && rates.value?.length === entrants.length}
    <TournamentRolls rates={ofRows(rates.value)} {...rows} />
  {:else if view === 'laws' && isContested}
    <TournamentStrengths laws={shownLaws} {others} {...rows} />
  {:else}
    <TournamentAsks
      chances={isContested ? shownLaws?.map(({ winChance }) => winChance) : [1]}
      {lastRound}
      hasWins={!choices.stopsAtAsks}
      {...rows}
    />
  {/if}
  {#if others.length > 0}
    <text
      class="note"
      x="3"
      y={TOP + (rowCount - 0.5) * pitch}
      data-tip="These ask for the least. Enlarge the figure to give each a row."
    >
      {others.length} others
    </text>
  {/if}
</g>

{#if hasRule && rule.value}<LosersRule rule={rule.value} top={foot + footHeight} {width} />{/if}
{#if !isContested}
  <text class="note" x="3" y={foot + 12}>It is unopposed, so it wins whatever it asks for.</text>
{:else if view === 'round'}
  {#key round}{#if !choices.stopsAtAsks}<StrengthLine
        {round}
        top={foot}
        height={footHeight}
        {width}
      />{/if}{/key}
{:else}
  {#each KEYS[view] as line, index (index)}
    <text class="note" x="3" y={foot + 10 + 15 * index}>{line}</text>
  {/each}
{/if}
