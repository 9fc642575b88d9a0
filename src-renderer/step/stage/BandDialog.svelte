<script lang="ts">
  import type { Lane } from '../../../shared/frame.ts';
  import { exact, num } from '../../../shared/numbers.ts';
  import type { Band } from '../../../shared/step.ts';
  import { ask } from '../../state/ask.ts';
  import { Query } from '../../state/query.svelte.ts';
  import { placeOf, useScene } from '../../state/scene.ts';
  import Tex from '../../text/Tex.svelte';
  import Dialog from '../../widgets/Dialog.svelte';

  const { lane, band, onclose }: { lane: Lane; band: Band; onclose: () => void } = $props();

  const scene = useScene();
  let index = $derived(lane.bands.indexOf(band));
  const shown = $derived(lane.bands[index]);
  const parts = new Query(() =>
    ask('mixture', { ...placeOf(scene), vertex: lane.vertex, level: shown.upTo }),
  );
</script>

<Dialog title="Inside a band of {lane.label}" {onclose}>
  <label>
    Levels
    <select bind:value={index}>
      {#each lane.bands as { upTo }, option (option)}
        <option value={option}>
          {exact(option > 0 ? lane.bands[option - 1].upTo : 0)} to {exact(upTo)}
        </option>
      {/each}
    </select>
  </label>
  {#if scene.frame.settings.algorithm === 'greedy'}
    <p>
      Greedy tosses no coins. This vertex holds an edge at least this heavy for certain, so both
      functions are 0 here.
    </p>
  {:else}
    <p>
      A share at this level or above adds to <Tex tex="x" />. A share below it is a gap, and may
      reset the band:
      <Tex tex="c" /> takes in <Tex tex="f(x)" />, and <Tex tex="x" /> starts again from 0. The band keeps
      the whole mixture (Remark 3).
    </p>
    <table class="data">
      <thead>
        <tr>
          <th><Tex tex="x" /></th>
          <th>chance</th>
          <th>mean <Tex tex="c" /></th>
          <th>chance · <Tex tex="c\,f(x)" /></th>
          <th>chance · <Tex tex="c\,a(x)" /></th>
        </tr>
      </thead>
      <tbody>
        {#each parts.value ?? [] as { x, chance, c, y, alpha }, row (row)}
          <tr>
            {#each [x, chance, c, y, alpha] as value, column (column)}<td>
                {num(value, 7)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
      <tfoot>
        <tr>
          <th colspan="3">The band</th>
          <th><Tex tex="y_i(w)" /> = {num(shown.y, 7)}</th>
          <th><Tex tex="\alpha_i(w)" /> = {num(shown.alpha, 7)}</th>
        </tr>
      </tfoot>
    </table>
  {/if}
</Dialog>
