<script lang="ts">
  import { scaleLinear } from 'd3';
  import { sum } from '../../shared/basics/arrays.ts';
  import { isClearlyAbove, margin } from '../../shared/basics/estimates.ts';
  import { exact, num } from '../../shared/basics/numbers.ts';
  import type { Payload } from '../../shared/requests/requests.ts';
  import { grouped, shortened } from '../../shared/run/words.ts';
  import Figure from '../figure/Figure.svelte';
  import Sign from '../figure/Sign.svelte';
  import { ask } from '../host/ask.ts';
  import { Query } from '../host/query.svelte.ts';
  import Tex from '../text/Tex.svelte';

  interface Props {
    input: Payload<'playRounds'>;
    elements: string[];
    counted: number[];
    element: number;
  }

  let { input, elements, counted, element = $bindable() }: Props = $props();

  const LEFT = 128;

  const rate = new Query(() =>
    element < 0 ? null : ask('neverWin', { ...input, element, rounds: counted }),
  );
</script>

<section class="stack" aria-label="Never-win rate">
  <h3>
    <label>
      How often does
      <select aria-label="Element" bind:value={element}>
        {#each elements as name, index (index)}<option value={index}>
            {shortened(name, 16)}
          </option>{/each}
      </select>
      win no counted round?
    </label>
  </h3>
  {#if rate.value && !rate.isOutdated}
    {@const { mean, stderr, bound, independent, definition, isOwnBound, runs, trials } = rate.value}
    {@const rows = [
      {
        name: 'simulated',
        value: mean,
        fill: 'var(--accent)',
        text: `${mean.toFixed(4)} ± ${margin({ stderr }).toFixed(4)}`,
      },
      {
        name: isOwnBound ? 'its own bound' : `bound, Definition ${definition}`,
        value: bound,
        fill: 'var(--ink)',
        text: bound.toFixed(4),
      },
      {
        name: 'independent draws',
        value: independent,
        fill: 'var(--rule)',
        text: independent.toFixed(4),
      },
    ]}
    <!-- Against new rivals the bound is an equality, so only a wide miss is a failure. -->
    {@const isOver = isClearlyAbove({ mean, stderr }, { mean: bound, stderr: 1.5 * stderr })}
    <div class="bars">
      <Figure title="The never-win rate and its bound" enlargedHeight={160}>
        {#snippet children(width, height)}
          {@const x = scaleLinear(
            [0, Math.max(mean, bound, independent) || 1],
            [LEFT, Math.max(LEFT, width - 112)],
          )}
          {#each rows as { name, value, fill, text }, row (name)}
            {@const y = ((row + 0.5) * height) / 3}
            <g data-tip="{name}: {exact(value)}">
              <text {y}>{name}</text>
              <rect x={LEFT} y={y - 8} width={x(value) - LEFT} height="16" rx="3" style:fill />
              <text x={x(value) + 6} {y}>{text}</text>
            </g>
          {/each}
        {/snippet}
      </Figure>
    </div>
    <p class="small" role="status">
      <span class={isOver ? 'bad' : 'good'}>
        <Sign of={isOver ? 'cross' : 'check'} />
        {isOver ? 'Above' : 'Within'} the bound
      </span>
      in {grouped(trials)} trials.
      {#if isOwnBound}
        The bound is that of one streak of {sum(runs)}{runs.length > 1
          ? ', plus an allowance for each gap'
          : ''}. The rule is restated from memory, and the proof is ours.
      {:else if definition === 3}
        The bound is <Tex tex={runs.map((run) => `F(${run})`).join('\\,\\allowbreak ') || '1'} />: a
        round that has the element but is not counted is a gap.
      {:else}
        Between gaps, its shares add up to {runs.map((run) => num(run)).join(', then ') || 0}. The
        bound holds however finely they are split, so for large shares it can lie above independent
        draws.
      {/if}
    </p>
  {:else if element >= 0}<p class="small muted">Simulating…</p>{/if}
</section>

<style>
  section {
    gap: 0.4rem;
    min-height: 12.5rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--line);
  }

  .bars {
    height: 5.2rem;
  }
</style>
