<script lang="ts">
  import { num } from '../../../shared/basics/numbers.ts';
  import { term } from '../../terms/term.ts';
  import { ask } from '../../host/ask.ts';
  import { Query } from '../../host/query.svelte.ts';
  import Tex from '../../text/Tex.svelte';

  /** Sixtieths, so that both 1/2 and 2/3 can be hit exactly. */
  const NOTCHES = 60;
  const MISSES = ['b loses rounds 1 and 2', 'b loses rounds 2 and 3', 'a loses rounds 1 and 3'];

  let second = $state(30);
  let third = $state(15);
  const outcome = new Query(() =>
    ask('puzzle', { second: second / NOTCHES, third: third / NOTCHES }),
  );
</script>

<div class="stack">
  <p>The rounds are <b>(a, b)</b>, <b>(b, c)</b> and <b>(a, b)</b>. Round 1 is a fair coin.</p>
  <label>
    <span>
      Round 2 makes up for round 1 (<span {...term('makes-up')}><i>q</i></span>): b wins if it lost,
      and loses if it won
    </span>
    <input
      type="range"
      min="0"
      max={NOTCHES}
      bind:value={second}
      aria-valuetext={num(second / NOTCHES)}
    />
    <b>{num(second / NOTCHES)}</b>
  </label>
  <label>
    <span>Round 3 picks a, given that b and then c won</span>
    <input
      type="range"
      min="0"
      max={NOTCHES}
      bind:value={third}
      aria-valuetext={num(third / NOTCHES)}
    />
    <b>{num(third / NOTCHES)}</b>
  </label>
  <p class="small muted">
    After any other two winners, round 3 is set for you: it stays fair, and nobody misses twice.
  </p>

  {#if outcome.value}
    {@const { misses, quality, gamma } = outcome.value}
    {#each misses as miss, index (index)}
      <div
        class="miss"
        class:worst={miss >= Math.max(...misses) - 1e-12}
        {...term(index === 0 ? 'early-miss' : 'late-miss')}
      >
        <span>{MISSES[index]}</span>
        <div class="track"><div style:width="{200 * miss}%"></div></div>
        <b>{num(miss)}</b>
      </div>
    {/each}
    <p role="status">
      The worst of these must be at most <Tex tex="(1 - \gamma)/4" />, so <Tex tex="\gamma" /> =
      <b>{quality.toFixed(4).replace('-', '−')}</b>{#if quality < 0}: worse than independent coins.{:else},
        and <Tex tex="\Gamma" /> would be {gamma.toFixed(4)}.{/if}
      {#if Math.max(...misses) - Math.min(...misses) < 1e-12}
        <b class="good">
          All three are level, so any move raises one of them. Nothing passes 1/3 on these rounds.
        </b>
      {/if}
    </p>
  {/if}
</div>

<style>
  label,
  .miss {
    display: grid;
    grid-template-columns: 1.1fr 1fr 4em;
    align-items: center;
    gap: 1rem;
  }

  input {
    min-width: 0;
    margin: 0;
  }

  .track {
    border-radius: 3px;
    background: var(--well);
  }

  .track div {
    height: 1rem;
    border-radius: 3px;
    background: currentColor;
    opacity: 0.4;
  }

  .worst .track div {
    opacity: 1;
  }

  .miss:global([data-pointed]) .track {
    outline: 2px solid var(--gold);
  }
</style>
