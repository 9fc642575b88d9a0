<script lang="ts">
  import { exact, num } from '../../shared/numbers.ts';
  import Figure from '../figure/Figure.svelte';
  import { ask } from '../state/ask.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { Query } from '../state/query.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Cited from '../text/Cited.svelte';
  import Tex from '../text/Tex.svelte';
  import Caveat from '../widgets/Caveat.svelte';
  import { bench } from './bench.svelte.ts';
  import GammaMap from './GammaMap.svelte';

  const MEANINGS: Partial<Record<string, string>> = {
    'F is log-concave': 'F(n + 1)/F(n) never rises',
    '(8)': 'on F’s differences',
    '(12)': 'gives (8) in the tail',
    '(14)': 'pays for resets',
  };

  /** The certificate keeps the paper's k and r, which programs read. On screen a count of draws is n. */
  const inLabLetters = (text: string): string => text.replace(/\b[kr](?=[₁₂]? =)/g, 'n');

  const certificate = new Query(() => ask('certify', { m: bench.m, p: bench.p }));
  const map = new Query(() => ask('certificateMap', {}));

  const choose = ({ m, p }: { m: number; p: number }): unknown => Object.assign(bench, { m, p });

  async function stepThrough(): Promise<void> {
    if (
      await lab.edit({
        kind: 'settings',
        settings: { algorithm: 'multiway', m: bench.m, p: bench.p },
      })
    )
      ui.view = 'step';
  }
</script>

<div class="certificate">
  <div class="stack">
    {#if map.value}
      {@const { cells, best } = map.value}
      <div class="row">
        <p class="grow">
          The best certified cell is <Tex tex="m" /> = {best.m}, <Tex tex="p" /> = {best.p}, with <Tex
            tex="\Gamma"
          /> = {best.gamma.toFixed(6)}. Click any cell to check it.
        </p>
        <button onclick={() => choose(best)}>Go to the best</button>
      </div>
      <div class="grow">
        <Figure title="The ratio over m and p" id="main" enlargedHeight={400}>
          {#snippet children(width, height)}<GammaMap
              {cells}
              {best}
              chosen={bench}
              {width}
              {height}
              onchoose={choose}
            />{/snippet}
        </Figure>
      </div>
    {:else}
      <label>Checking every cell of the map… <progress></progress></label>
    {/if}
  </div>

  {#if certificate.value}
    {@const { m, p, gamma, certified, conditions, allowance, hasTournament } = certificate.value}
    <section class="stack" aria-label="Certificate">
      <h2 role="status">
        <Tex tex="\Gamma" /> = {gamma.toFixed(6)} at <Tex tex="m" /> = {m}, <Tex tex="p" /> = {p}:
        {#if certified}<span class="good">certified</span>{/if}
        <Caveat
          guarantee={{
            gamma,
            failing: conditions.filter(({ holds }) => !holds).map(({ name }) => name),
          }}
        />
      </h2>
      <table class="data">
        <thead><tr><th>Hypothesis</th><th>Margin</th><th>Tightest at</th></tr></thead>
        <tbody>
          {#each conditions as { name, holds, margin, where } (name)}
            <tr class:bad={!holds}>
              <td>
                <span class:good={holds}>{holds ? '✓' : '✗'}</span>
                <Cited text={inLabLetters(name)} /> <span class="muted">{MEANINGS[name]}</span>
              </td>
              <td data-tip={exact(margin)}>
                {Math.abs(margin) <= allowance ? '0 (tight)' : num(margin)}
              </td>
              <td>{inLabLetters(where)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      <p class="small muted">
        (26) says that a tournament exists for r draws. This is a floating-point check, not a formal
        proof: “tight” is a margin within {num(allowance)} of 0. Log-concavity, (8) and (12) are equalities
        in the geometric tail, as (26) is at r = 1 and as t nears 1.
      </p>
      <div class="actions">
        <button disabled={!hasTournament} onclick={stepThrough}>
          {hasTournament ? 'Step through the session with these' : 'No tournament exists for these'}
        </button>
      </div>
    </section>
  {/if}
</div>

<style>
  .certificate {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(27rem, 35%, 40rem);
    height: 100%;
  }

  .certificate > * {
    gap: 0.5rem;
    padding: 0.8rem 1.3rem;
  }

  section {
    overflow-y: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
