<!--
@component
From the optimum down to the run's value, one cause at a time. A second run stands beside the first.
-->
<script lang="ts">
  import { scaleLinear } from 'd3';
  import { hasShares } from '../../shared/run/algorithms.ts';
  import { causesOf, runNames } from '../../shared/frames/loss-words.ts';
  import { exact, total } from '../../shared/basics/numbers.ts';
  import { type Cause, CAUSES, type LossAccount } from '../../shared/frames/overview.ts';
  import { plural } from '../../shared/run/words.ts';
  import Figure from '../figure/Figure.svelte';
  import { widest } from '../figure/measure.ts';

  const { accounts }: { accounts: LossAccount[] } = $props();

  interface Bar {
    from: number;
    to: number;
    text: string;
    color: string;
    tip: string;
    /** How much of it, from its left end, is this seed's bad luck. */
    luck?: number;
  }

  const PITCH = 21;
  const hasCoins = $derived(accounts.some(({ settings }) => hasShares(settings)));
  const CAUSE_WORDS: Record<Cause, { name: string; about: string }> = $derived({
    'no-share': {
      name: hasCoins ? 'Got no share' : 'Passed over',
      about: 'got no share of the optimal partner, whatever the coins',
    },
    'not-drawn': { name: 'A share, but not drawn', about: 'had a share of it, but no draw' },
    'not-picked': { name: 'A share, but not picked', about: 'lost it to another in the selector' },
  });
  const causes = $derived(
    CAUSES.filter((cause) =>
      accounts.some(({ settings }) => causesOf(settings.algorithm).includes(cause)),
    ),
  );
  const names = $derived([
    'Optimum',
    ...causes.map((cause) => CAUSE_WORDS[cause].name),
    'Made up by others',
    'This run',
  ]);

  function barsOf(
    { optimum, value, lost, usual, otherSeeds, madeUp }: LossAccount,
    run: number,
  ): Bar[] {
    const runName = runNames(accounts)[run];
    const who = (vertices: number): string =>
      `${runName}: ${plural(vertices, 'vertex', 'vertices')}`;
    const signed = (sign: string, weight: number): string =>
      weight > 0 ? sign + total(weight) : '0';
    const whole = (name: string, to: number, color: string): Bar => ({
      from: 0,
      to,
      color,
      text: total(to),
      tip: `${name}: ${exact(to)}`,
    });
    let left = optimum;
    return [
      whole('The optimum', optimum, 'var(--muted)'),
      ...causes.map((cause) => {
        const { weight, vertices } = lost[cause];
        left -= weight;
        return {
          from: left,
          to: left + weight,
          color: weight > 0 ? 'var(--bad)' : 'var(--muted)',
          text: signed('−', weight),
          tip: `${who(vertices)} ${CAUSE_WORDS[cause].about}: ${exact(weight)} lost${otherSeeds ? `, of which most seeds lose ${exact(usual[cause])}` : ''}`,
          luck: weight - usual[cause],
        };
      }),
      {
        from: left,
        to: left + madeUp.weight,
        color: madeUp.weight > 0 ? 'var(--good)' : 'var(--muted)',
        text: signed('+', madeUp.weight),
        tip: `${who(madeUp.vertices)} ended with more than in the optimum: ${exact(madeUp.weight)} in all`,
      },
      whole(`${runName}’s value`, value, 'var(--ink)'),
    ];
  }

  const runs = $derived(accounts.map(barsOf));
  const top = $derived(accounts.length > 1 ? PITCH : 0);
  const left = $derived(widest(names, 150));
  const numberRoom = $derived(
    widest(
      runs.flat().map(({ text }) => text),
      80,
    ) + 12,
  );
</script>

<div style:height="{(top + names.length * PITCH) / 14}rem">
  <Figure title="From the optimum to this run" enlargedHeight={240}>
    {#snippet children(width)}
      {@const pitch = (width - left) / runs.length}
      {@const x = scaleLinear([0, accounts[0].optimum], [numberRoom, pitch - 4])}
      {#each names as name, index (index)}
        <text class:strong={index === names.length - 1} y={top + (index + 0.5) * PITCH}>
          {name}
        </text>
      {/each}
      {#each runs as bars, run (run)}
        <g transform="translate({left + run * pitch} {top})">
          {#if runs.length > 1}
            <text class="strong middle" x={pitch / 2} y={-PITCH / 2}>
              {runNames(accounts)[run]}
            </text>
          {/if}
          {#each bars as { from, to, text, color, tip, luck = 0 }, index (index)}
            <g transform="translate(0 {index * PITCH})" style:color data-tip={tip}>
              <rect class="halo" width={pitch} height={PITCH} />
              <text class="hue strong end" x={numberRoom - 6} y={PITCH / 2}>{text}</text>
              {#each [[from, from + luck, 0.35], [from + luck, to, 1]] as [start, end, opacity] (opacity)}
                {#if end - start > 1e-9 * to}
                  <rect
                    class="hue"
                    fill-opacity={opacity}
                    x={x(start)}
                    y="4"
                    width={Math.max(1, x(end) - x(start))}
                    height={PITCH - 8}
                  />
                {/if}{/each}
            </g>
          {/each}
        </g>
      {/each}
    {/snippet}
  </Figure>
</div>

<style>
  div {
    flex: none;
  }
</style>
