<!--
@component
The opening game: why a fixed rule gets half, why a coin helps, why fresh coins are not enough, and what linked ones promise.
-->
<script lang="ts">
  import { tick } from 'svelte';
  import { sum } from '../../shared/basics/arrays.ts';
  import { type TrapPlay, WIDE_TRAP } from '../../shared/studies/games.ts';
  import type { Instance } from '../../shared/run/instance.ts';
  import { num, percent } from '../../shared/basics/numbers.ts';
  import { MAX_SEED } from '../../shared/run/settings.ts';
  import { grouped, plural } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { openFirstLesson, switchSession } from '../state/files.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../host/query.svelte.ts';
  import { start } from '../state/start.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import TrapAverages from './TrapAverages.svelte';
  import TrapGraph from './TrapGraph.svelte';
  import WorstCases from './WorstCases.svelte';

  const ACTS = ['choose', 'coin', 'crowd', 'remedy'] as const;
  type Act = (typeof ACTS)[number];
  const TRAP_SIZES: Partial<Record<Act, number>> = { coin: 1, crowd: WIDE_TRAP, remedy: WIDE_TRAP };
  const FIRST_ARRIVAL: Instance = {
    offline: ['a', 'b'],
    online: [{ label: '1', edges: [0, 1].map((vertex) => ({ vertex, weight: 1 })) }],
  };

  const facts = new Query(() => ask('openingFacts', {}));
  let act = $state<Act>('choose');
  let play = $state.raw<TrapPlay | null>(null);
  /** How many were matched in each play of this act. */
  let scores = $state.raw<number[]>([]);
  let words: HTMLElement;

  // A file that is opened meanwhile, or a choice from the menu, takes the screen.
  const behind = `${ui.view} ${lab.session.id}`;
  $effect(() => {
    if (`${ui.view} ${lab.session.id}` !== behind) start.game = null;
  });

  async function focusNextMove(): Promise<void> {
    await tick();
    words.querySelector<HTMLElement>('.primary')?.focus();
  }

  async function choose(choice: number): Promise<void> {
    play = await ask('springTrap', { choice });
    await focusNextMove();
  }

  const draw = (size: number, isLinked = false): Promise<TrapPlay | null> =>
    ask('drawInTrap', { size, seed: Math.floor(Math.random() * MAX_SEED), isLinked });

  async function toss(): Promise<void> {
    const tossed = await draw(TRAP_SIZES[act] ?? 1, act === 'remedy');
    if (!tossed) return;
    play = tossed;
    scores = [...scores, tossed.matched];
    if (scores.length === 1) await focusNextMove();
  }

  async function goTo(next: Act): Promise<void> {
    const size = TRAP_SIZES[next];
    if (size) {
      const drawn = await draw(size);
      if (!drawn) return;
      // The graph is shown before anything is drawn on it.
      play = { ...drawn, partners: [] };
      scores = [];
    }
    act = next;
    await focusNextMove();
  }

  async function openLab(): Promise<void> {
    if (start.game === 'again') await switchSession('openExample', { name: 'first-run' });
    start.game = null;
  }

  async function openLesson(): Promise<void> {
    await openFirstLesson();
    start.game = null;
  }
</script>

{#snippet tally({ matched, optimum }: TrapPlay)}
  <p>
    <b>{matched} of {optimum} matched.</b>
    {#if scores.length > 1}Over {plural(scores.length, 'play')} you average {num(
        sum(scores) / scores.length,
        3,
      )}.{/if}
  </p>
{/snippet}

{#snippet moves(first: string, again: string, onward: string, goOn: () => unknown)}
  <button class:primary={scores.length === 0} onclick={toss}>
    {scores.length === 0 ? first : again}
  </button>
  {#if scores.length > 0}<button class="primary" onclick={goOn}>{onward}</button>{/if}
{/snippet}

<div class="opening">
  <div class="row top">
    <b>OCS Lab</b>
    <span class="grow muted">A short game, part {ACTS.indexOf(act) + 1} of {ACTS.length}</span>
    {#if start.game === 'again'}<button onclick={() => (start.game = null)}>Close</button>{/if}
    <button onclick={openLab}>Skip to the lab</button>
  </div>
  <TrapGraph
    instance={play?.instance ?? FIRST_ARRIVAL}
    partners={play?.partners ?? []}
    onchoose={play ? undefined : choose}
  />
  <div class="stack words" bind:this={words}>
    <div class="stack" aria-live="polite">
      {#if !play}
        <h1>You are the algorithm</h1>
        <p>
          <b>Your goal: match as many arrivals as you can.</b> They come one at a time, and you cannot
          see who is next. A line shows who can go with whom. Each partner takes one arrival, and your
          choice is final.
        </p>
        <p>Here is the first arrival. Which partner does it get?</p>
      {:else if act === 'choose'}
        {@const taken = play.instance.offline[play.partners[0] ?? 0]}
        <h1>Trapped: {play.matched} of {play.optimum}</h1>
        <p>
          An adversary chooses the arrivals. It knew that you would pick {taken}, so arrival 2 can
          go only with {taken}. With hindsight, both could have been matched. You got half.
        </p>
        <p>The other choice fares no better. Any rule that can be predicted can be trapped.</p>
      {:else if act === 'coin'}
        <h1>A coin helps</h1>
        <p>
          Let a coin choose for arrival 1. The adversary knows your rule but <b>
            does not see the coin
          </b>, so it must lay its trap beforehand. It has bet on a.
        </p>
        {#if scores.length > 0 && facts.value}
          {@render tally(play)}
          <p>
            The trap misses half the time, so in the long run you match
            <b>{percent(facts.value.averages[0].ratio)}</b>. An adversary who saw the coin would
            still hold you to half.
          </p>
        {/if}
      {:else if act === 'crowd'}
        <h1>Independent coins are not enough</h1>
        <p>
          Now each arrival makes a fresh, fair draw among its free partners. So the adversary builds
          a wider trap: the early arrivals mostly draw the very partners that the late ones need.
        </p>
        {#if scores.length > 0 && facts.value}
          {@render tally(play)}
          <TrapAverages
            caption="Matched on average. The dashed line is half."
            rows={facts.value.averages.map(({ arrivals, ratio }) => ({
              label: `${grouped(arrivals)} arrivals`,
              ratio,
              text: `${(100 * ratio).toFixed(1)}%`,
            }))}
          />
          <p>The wider the trap, the closer you are to half again.</p>
        {/if}
      {:else if facts.value}
        <h1>Coins that remember</h1>
        {#if scores.length === 0}
          <p>
            Blanc and Charikar’s algorithm changes two things. It tilts each draw towards partners
            that have had few chances. And it links the draws, so that a partner who has been losing
            is more likely to win next.
          </p>
          <p>Try it on the same trap. It never looks at who is taken, so it can waste a draw.</p>
        {:else}
          {@render tally(play)}
          <WorstCases facts={facts.value} />
        {/if}
      {/if}
    </div>
    <div class="row wrap">
      {#if !play}
        {#each FIRST_ARRIVAL.offline as label, vertex (label)}
          <button
            class="primary"
            onclick={() => choose(vertex)}
            {@attach (button) => void (vertex === 0 && button.focus())}
          >
            Match it to {label}
          </button>
        {/each}
      {:else if act === 'choose'}
        <button onclick={() => (play = null)}>Choose again</button>
        <button class="primary" onclick={() => goTo('coin')}>Try a coin</button>
      {:else if act === 'coin'}
        {@render moves('Toss the coin', 'Toss again', 'Is that enough?', () => goTo('crowd'))}
      {:else if act === 'crowd'}
        {@render moves('Make the draws', 'Draw again', 'What does better?', () => goTo('remedy'))}
      {:else}
        {@render moves('Make the linked draws', 'Draw again', 'Begin lesson 1', openLesson)}
        {#if scores.length > 0}<button onclick={openLab}>Step through a run</button>{/if}
      {/if}
    </div>
  </div>
</div>

<style>
  .opening {
    display: grid;
    grid-template: auto 1fr / minmax(0, 40rem) minmax(0, 30rem);
    gap: 0.5rem 2rem;
    place-content: stretch center;
    align-items: center;
    height: 100%;
    padding: 1rem 2rem;
    overflow-y: auto;
  }

  .top {
    grid-column: 1 / -1;
  }

  .words {
    gap: 1rem;
    font-size: 1.1rem;
  }

  h1 {
    margin: 0;
    font-size: 1.7rem;
    line-height: 1.2;
  }

  @media (max-width: 760px) {
    .opening {
      grid-template: none / minmax(0, 1fr);
      padding-inline: 1rem;
    }
  }
</style>
