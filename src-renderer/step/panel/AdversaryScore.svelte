<!--
@component
The adversary's ratios, and where they would go with the arrival being made up.
-->
<script lang="ts">
  import type { AdversaryPreview, Ratios } from '../../../shared/studies/games.ts';
  import { caveat, type Guarantee } from '../../../shared/run/settings.ts';

  interface Props {
    preview: AdversaryPreview | null;
    guarantee: Guarantee;
    hasEdges: boolean;
  }

  const { preview, guarantee, hasEdges }: Props = $props();

  const NAMES: [keyof Ratios, string][] = [
    ['primal', 'P/OPT'],
    ['greedy', 'Greedy/OPT'],
  ];
  const shown = (ratio: number | null | undefined): string => ratio?.toFixed(3) ?? '–';
</script>

<dl aria-busy={!preview}>
  {#each NAMES as [key, name] (key)}
    <div>
      <dt class="small muted">{name}</dt>
      <dd data-ratio={key}>
        {shown(preview?.now[key])}{#if hasEdges}&nbsp;→ <b>{shown(preview?.next[key])}</b>{/if}
      </dd>
    </div>
  {/each}
  <div>
    <dt class="small muted">Your best</dt>
    <dd data-ratio="best">{shown(preview?.best)}</dd>
  </div>
  <div>
    <dt class="small muted">Goal: Γ</dt>
    <dd>{shown(guarantee.gamma)}</dd>
  </div>
</dl>
{#if caveat(guarantee)}<p class="small bad">Γ is {caveat(guarantee)}.</p>{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: 1.7fr 1.7fr 1fr 0.9fr;
    gap: 0.3rem;
    margin: 0;
    padding: 0.3rem 0.6rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    font-variant-numeric: tabular-nums;
  }

  dd {
    margin: 0;
  }
</style>
