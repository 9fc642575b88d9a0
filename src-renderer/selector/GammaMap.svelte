<!--
  @component
  Γ over (m, p) under each analysis, one above the other and on one scale of colour.
-->
<script lang="ts">
  import { interpolateViridis, scaleLinear, scaleSequential } from 'd3';
  import type { Parameters } from '../../shared/run/algorithms.ts';
  import { greatest, range } from '../../shared/basics/arrays.ts';
  import {
    ANALYSES,
    type AnalysisName,
    type CertificateMap,
  } from '../../shared/plots/certificate.ts';
  import Axis from '../figure/Axis.svelte';
  import Formula from '../figure/Formula.svelte';
  import GammaGrid from './GammaGrid.svelte';

  interface Props {
    map: CertificateMap;
    chosen: Parameters & { analysis: AnalysisName };
    width: number;
    height: number;
    onchoose: (analysis: AnalysisName, cell: Parameters) => unknown;
  }

  const { map, chosen, width, height, onchoose }: Props = $props();

  const LEFT = 40;
  const TOP = 36;
  const FOOT = 34;
  const KEY = { steps: 30, width: 150 };

  const grids = $derived({
    multiway: {
      title: 'The paper’s analysis, with resets',
      cells: map.cells.map((cell) => ({ ...cell, holds: cell.certified })),
      best: map.best,
      verdict: 'certified',
    },
    tracked: { title: 'The tracked analysis', ...map.tracked, verdict: '(H1) to (H3) hold' },
  });
  const x = $derived(scaleLinear([0, 1], [LEFT, width - 8]));
  const tall = $derived((height - TOP - FOOT) / ANALYSES.length);
  const highest = $derived(
    greatest([...map.cells, ...map.tracked.cells].map(({ gamma }) => gamma)),
  );
  const shade = $derived(scaleSequential([0.5, highest], interpolateViridis).clamp(true));
</script>

<pattern
  id="uncertified"
  width="6"
  height="6"
  patternUnits="userSpaceOnUse"
  patternTransform="rotate(45)"
>
  <rect fill="#fff" width="2.6" height="6" />
</pattern>

<Formula x={LEFT} y={14} text="$Γ$" />
{#each range(KEY.steps) as step (step)}
  <rect
    x={LEFT + 16 + (step * KEY.width) / KEY.steps}
    y="7"
    width={KEY.width / KEY.steps + 0.5}
    height="14"
    fill={shade(0.5 + (step / (KEY.steps - 1)) * (highest - 0.5))}
  />
{/each}
<Axis
  scale={scaleLinear([0.5, highest], [LEFT + 16, LEFT + 16 + KEY.width])}
  side="bottom"
  at={19}
  ticks={[0.5, highest]}
  format={(gamma) => (gamma > 0.5 ? gamma.toFixed(3) : '≤ 0.5')}
  hasLine={false}
/>
<rect x={LEFT + 190} y="7" width="26" height="14" fill={shade(map.best.gamma)} />
<rect x={LEFT + 190} y="7" width="26" height="14" fill="url(#uncertified)" />
<text x={LEFT + 222} y="14">no guarantee</text>

{#each ANALYSES as analysis, index (analysis)}
  <GammaGrid
    {...grids[analysis]}
    chosen={chosen.analysis === analysis ? chosen : null}
    {x}
    {shade}
    top={TOP + index * tall}
    height={tall}
    onchoose={(cell) => onchoose(analysis, cell)}
  />
{/each}

<Axis scale={x} side="bottom" at={height - FOOT} ticks={x.ticks(10)} hasLine={false} />
<Formula class="note middle" x={x(0.5)} y={height - 8} text="chance of firing $p$" />
