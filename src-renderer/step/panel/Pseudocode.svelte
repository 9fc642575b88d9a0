<script lang="ts">
  import type { Frame } from '../../../shared/frames/frame.ts';
  import { phasesOf } from '../../../shared/run/position.ts';
  import RichText from '../../text/RichText.svelte';
  import { storyOf } from '../../drawings/algorithms/stories.ts';

  const { frame }: { frame: Frame } = $props();

  const { phases } = $derived(storyOf(frame.settings));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ol class="small" aria-label="Pseudocode" tabindex="0">
  {#each phasesOf(frame.settings.algorithm) as phase (phase)}
    <li aria-current={frame.step && phase === frame.position.phase ? 'step' : undefined}>
      <RichText text={phases[phase]?.line ?? []} />
    </li>
  {/each}
</ol>

<style>
  ol {
    position: absolute;
    inset: 0;
    margin: 0;
    padding-left: 1.6rem;
    overflow-y: auto;
    color: var(--muted);
  }

  li {
    padding: 0.15rem 0.4rem;
    border-left: 3px solid transparent;
  }

  [aria-current] {
    border-color: var(--accent);
    background: var(--paper);
    color: var(--ink);
  }
</style>
