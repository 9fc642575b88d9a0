<script lang="ts">
  import type { HistoryPoint } from '../../../shared/probes.ts';
  import type { Series } from '../../figure/chart.ts';
  import ChartFigure from '../../figure/ChartFigure.svelte';
  import { ask } from '../../state/ask.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { placeOf, useScene } from '../../state/scene.ts';
  import { ui } from '../../state/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';
  import Dialog from '../../widgets/Dialog.svelte';
  import SlackTable from './SlackTable.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const scene = useScene();
  const detail = new Query(() => ask('ledgerDetail', placeOf(scene)));

  const pointsOf = (key: keyof HistoryPoint): [number, number][] =>
    detail.value?.history.map((point) => [point.arrivals, point[key]]) ?? [];
  const series: Series[] = $derived([
    { name: '$OPT$', color: 'var(--muted)', dash: '2 3', points: pointsOf('optimum') },
    {
      name: 'this run',
      color: 'var(--vertex-1)',
      dash: '7 3',
      points: ui.hidesCoins ? [] : pointsOf('value'),
    },
    { name: '$P$', color: 'var(--ink)', points: pointsOf('primal') },
    { name: '$D$', color: 'var(--vertex-0)', points: pointsOf('dual') },
    { name: '$Γ·OPT$', color: 'var(--muted)', points: pointsOf('floor') },
  ]);
</script>

<Dialog title="History and slack" width={76} {onclose}>
  <div class="columns">
    <div class="stack">
      <p>
        The guarantee is the chain <Tex
          tex={'\\mathbb{E}[\\text{value}] \\ge P \\ge D \\ge \\Gamma \\cdot \\mathrm{OPT}'}
        />. A single run may fall below any link of it, and that is no failed check.
      </p>
      <div class="chart">
        <ChartFigure
          title="The bounds over the arrivals"
          chart={{ series, xLabel: 'arrivals', wholeX: true }}
        />
      </div>
    </div>
    <SlackTable />
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template: min(32rem, 72vh) / minmax(0, 1fr) minmax(0, 1.1fr);
    gap: 2rem;
  }

  .chart {
    flex: 1;
  }
</style>
