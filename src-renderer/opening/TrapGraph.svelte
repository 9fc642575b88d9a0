<!--
@component
The opening game's graph: as in the Step view, the vertices wait on the left and arrivals come on the right.
-->
<script lang="ts">
  import type { TrapPlay } from '../../shared/studies/games.ts';
  import { hueOf } from '../terms/hue.ts';

  interface Props extends Pick<TrapPlay, 'instance'> {
    /** An arrival beyond these has not been matched yet. */
    partners: TrapPlay['partners'];
    /** Makes the vertices buttons. */
    onchoose?: (vertex: number) => unknown;
  }

  const { instance, partners, onchoose }: Props = $props();

  const [WIDTH, HEIGHT, TOP, LEFT, RIGHT] = [520, 420, 36, 110, 370];
  const gap = $derived((HEIGHT - TOP) / instance.offline.length);
  const radius = $derived(Math.min(30, gap * 0.37));
  const y = (row: number): number => TOP + gap * (row + 0.5);
  const description = $derived(
    instance.online
      .map(({ label, edges }, arrival) => {
        const names = edges.map(({ vertex }) => instance.offline[vertex]).join(' or ');
        const partner = partners.at(arrival);
        const fate =
          partner === undefined
            ? 'is waiting'
            : `gets ${partner === null ? 'nobody' : instance.offline[partner]}`;
        return `Arrival ${label} can take ${names}, and ${fate}.`;
      })
      .join(' '),
  );

  function press(event: KeyboardEvent, vertex: number): void {
    if (event.key === 'Enter' || event.key === ' ') onchoose?.(vertex);
  }
</script>

<svg class="figure" viewBox="0 0 {WIDTH} {HEIGHT}" role="group" aria-label={description}>
  <text class="side" x={RIGHT} y="16">Arrivals</text>
  <text class="side" x={LEFT} y="16">Partners</text>
  {#each instance.online as { edges }, arrival (arrival)}
    {#each edges as { vertex } (vertex)}
      <line
        class:taken={partners.at(arrival) === vertex}
        class:blocked={partners.at(arrival) === null}
        style:--hue={hueOf(vertex)}
        x1={RIGHT}
        y1={y(arrival)}
        x2={LEFT}
        y2={y(vertex)}
      />
    {/each}
  {/each}
  {#each instance.online as { label }, arrival (arrival)}
    <g transform="translate({RIGHT} {y(arrival)})" style:--hue="var(--ink)">
      <rect x={-radius} y={-radius} width={2 * radius} height={2 * radius} rx="7" />
      <text>{label}</text>
      {#if partners.at(arrival) === null}<text class="lost" x={radius + 10}>unmatched</text>{/if}
    </g>
  {/each}
  {#each instance.offline as label, vertex (vertex)}
    <g
      class:filled={partners.includes(vertex)}
      transform="translate({LEFT} {y(vertex)})"
      style:--hue={hueOf(vertex)}
    >
      {#if onchoose}
        <circle
          r={radius}
          role="button"
          tabindex="0"
          aria-label="Partner {label}"
          onclick={() => onchoose(vertex)}
          onkeydown={(event) => press(event, vertex)}
        />
      {:else}<circle r={radius} />{/if}
      <text>{label}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    position: static;
    width: 100%;
    height: min(70vh, 36rem, 75vw);
  }

  svg text {
    fill: var(--hue);
    font-size: 20px;
    font-weight: 620;
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }

  svg .side {
    fill: var(--muted);
    font-size: 16px;
    font-weight: 500;
  }

  svg .lost {
    fill: var(--bad);
    font-size: 16px;
    text-anchor: start;
  }

  line {
    stroke: var(--rule);
    stroke-width: 1.5;
  }

  .taken {
    stroke: var(--hue);
    stroke-width: 6;
  }

  .blocked {
    stroke: var(--bad);
    stroke-dasharray: 6 5;
    stroke-width: 2;
  }

  rect,
  circle {
    fill: var(--paper);
    stroke: var(--hue);
    stroke-width: 2.5;
  }

  circle[role] {
    cursor: pointer;
  }

  circle[role]:hover {
    stroke-width: 6;
  }

  .filled circle {
    fill: var(--hue);
  }

  .filled text {
    fill: var(--paper);
  }
</style>
