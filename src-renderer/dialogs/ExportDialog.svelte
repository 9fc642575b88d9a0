<script lang="ts">
  import type { ExportKind } from '../../shared/sessions/files.ts';
  import { showsLessons } from '../state/handout.svelte.ts';
  import { lab } from '../state/lab.svelte.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import Card from '../widgets/Card.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import ExportLessons from './ExportLessons.svelte';

  const CHOICES = {
    'instance.json': {
      title: 'Instance as JSON',
      about: 'The vertices and weights, in the lab’s own format.',
    },
    'instance.csv': {
      title: 'Instance as CSV',
      about: 'An edge list for a spreadsheet. It imports back equal.',
    },
    'run.json': {
      title: 'Run as JSON',
      about: 'Every share, step function, contender and winner.',
    },
    'run.html': {
      title: 'Replay as a web page',
      about: 'One file that steps through this session, with no install and no network.',
    },
    'run.csv': { title: 'Run as CSV', about: 'One row to an arrival, with the running totals.' },
    'matching.csv': {
      title: 'Matching as CSV',
      about: 'What each vertex holds beside its optimal edge, with its loss and the cause.',
    },
  } satisfies Partial<Record<ExportKind, object>>;

  function choose(kind: ExportKind): void {
    ui.closeDialog();
    void lab.command('exportFile', { kind });
  }
</script>

{#if showsLessons()}<ExportLessons />{:else}
  <Dialog title="Export" width={46} onclose={ui.closeDialog}>
    <div class="cards">
      {#each Object.keys(CHOICES) as (keyof typeof CHOICES)[] as kind (kind)}
        <Card title={CHOICES[kind].title} onclick={() => choose(kind)}>{CHOICES[kind].about}</Card>
      {/each}
    </div>
  </Dialog>{/if}
