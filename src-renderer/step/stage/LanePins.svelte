<!--
@component
Where not every vertex has a lane: which lanes are the arrival's neighbours, and which are pinned.
-->
<script lang="ts">
  import PinOff from '@lucide/svelte/icons/pin-off';
  import Search from '@lucide/svelte/icons/search';
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { plural, shortened } from '../../../shared/run/words.ts';
  import { hueOf } from '../../terms/hue.ts';
  import { runCommand } from '../../commands/commands.ts';
  import { hint } from '../../commands/keys.ts';
  import { unpin } from '../../state/overview.svelte.ts';

  const { frame }: { frame: Frame } = $props();

  const pinned = $derived(frame.lanes.filter(({ vertex }) => frame.pinned.includes(vertex)));
  const shown = $derived(frame.step?.neighbours.length ?? 0);
  const degree = $derived(frame.step?.degree ?? 0);
</script>

{#if degree > 0}
  <span data-tip="The arrival’s neighbours come first, then pinned vertices, then recent ones">
    {shown < degree ? `${shown} of ` : ''}{plural(degree, 'neighbour')} on top
  </span>
{/if}
{#if pinned.length === 1}
  {@const [{ vertex, label }] = pinned}
  <button
    class="quiet small"
    style:color={hueOf(vertex)}
    aria-label="Unpin {label}"
    data-tip="Unpin {label}"
    onclick={() => unpin(vertex)}
  >
    <PinOff size="1em" />
    {shortened(label, 9)}
  </button>
{/if}
<button class="quiet small" data-tip={hint('find')} onclick={() => runCommand('find')}>
  <Search size="1.1em" /> Find{pinned.length > 1 ? `, ${pinned.length} pinned` : ''}
</button>

<style>
  button.quiet {
    gap: 0.2rem;
    padding-inline: 0;
  }

  /* The key beside it needs the room more. */
  @media (max-width: 1400px) {
    span {
      display: none;
    }
  }
</style>
