<script lang="ts">
  import type { Theory } from '../../shared/theory.ts';
  import Tex from '../text/Tex.svelte';

  const { theory }: { theory: Theory } = $props();

  /** The row printed as Figure 1 of the paper. It is only ever shown: its rounding breaks (8). */
  const PRINTED = [1, 0.833, 0.677, 0.54, 0.426, 0.333, 0.26, 0.201, 0.156, 0.121, 0.093];
</script>

<table class="data">
  <thead>
    <tr>
      <th>n</th>{#each PRINTED.keys() as n (n)}<th>{n}</th>{/each}
    </tr>
  </thead>
  <tbody>
    <tr>
      <th><Tex tex="F(n)" />, computed</th>
      {#each PRINTED.keys() as n (n)}<td>{theory.neverWin.multiway[n][1].toFixed(5)}</td>{/each}
    </tr>
    <tr class="muted">
      <th data-tip="These rounded values fail (8), so the lab never computes with them">
        Figure 1 (m = 6, p = 0.48)
      </th>
      {#each PRINTED as printed (printed)}<td>{printed.toFixed(3)}</td>{/each}
    </tr>
  </tbody>
</table>
