<script lang="ts">
  import { withVary } from '../../../shared/lessons/lesson-source.ts';
  import type { Draft } from '../../../shared/lessons/lesson.ts';
  import { bridge } from '../../host/bridge.ts';
  import { writer } from '../../state/writer.svelte.ts';

  const { draft }: { draft: Draft } = $props();

  /** What came of trying the sets. It is shown until the text changes. */
  let trial = $state.raw<{ source: string; words: string; isRefused: boolean } | null>(null);

  async function tick(varies: boolean): Promise<void> {
    const source = withVary(draft.source, varies);
    writer.rewrite(source);
    trial = varies ? { source, words: 'Checking the sets…', isRefused: false } : null;
    if (!varies) return;
    await writer.stored();
    const reply = await bridge.request('trySets', { source });
    const words = reply.ok
      ? [`${reply.value.count} sets of weights.`, ...reply.value.cautions].join(' ')
      : (reply.message ?? '');
    if (trial?.source === source) trial = { source, words, isRefused: !reply.ok };
  }
</script>

<label
  class="small"
  data-tip="A student’s id picks one of up to 30 sets of nearby weights. Inserted values follow them; numbers that you type do not."
>
  <input
    type="checkbox"
    checked={/^@vary\s*$/m.test(draft.source)}
    onchange={({ currentTarget }) => tick(currentTarget.checked)}
  />
  Each student their own numbers
</label>
{#if trial?.source === draft.source}
  <p class="small" class:bad={trial.isRefused} class:muted={!trial.isRefused} role="status">
    {trial.words}
  </p>
{/if}

<style>
  label {
    align-self: start;
  }

  p {
    max-height: 4.4em;
    overflow-y: auto;
  }
</style>
