<script lang="ts">
  import type { HistoryPoint } from '../../../shared/frames/probes.ts';
  import type { Series } from '../../figure/chart.ts';
  import ChartFigure from '../../figure/ChartFigure.svelte';
  import { ask } from '../../host/ask.ts';
  import { Query } from '../../host/query.svelte.ts';
  import { placeOf, useScene } from '../../scene/scene.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import Tex from '../../text/Tex.svelte';

  const scene = useScene();
  const detail = new Query(() => ask('ledgerDetail', placeOf(scene)));

  const pointsOf = (key: keyof HistoryPoint): [number, number][] =>
    detail.value?.history.map((point) => [point.arrivals, point[key]]) ?? [];
  const series: Series[] = $derived([
    { name: '$OPT$', color: 'var(--muted)', dash: '2 3', points: pointsOf('optimum') },
    {
      name: 'this run',
      color: 'var(--ink)',
      dash: '7 3',
      points: ui.hidesCoins ? [] : pointsOf('value'),
    },
    { name: '$P$', color: 'var(--primal)', points: pointsOf('primal') },
    { name: '$D$', color: 'var(--alpha)', points: pointsOf('dual') },
    { name: '$Γ·OPT$', color: 'var(--muted)', points: pointsOf('floor') },
  ]);
</script>

<p class="small">
  The guarantee is
  <Tex tex={'\\mathbb{E}[\\text{value}] \\ge P \\ge D \\ge \\Gamma \\cdot \\mathrm{OPT}'} />. A
  single run may fall below any of them.
</p>
<div class="grow">
  <ChartFigure
    title="The bounds over the arrivals"
    chart={{ series, xLabel: 'arrivals', wholeX: true }}
  />
</div>
