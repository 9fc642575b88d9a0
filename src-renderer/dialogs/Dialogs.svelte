<script lang="ts">
  import { ui } from '../screen/ui.svelte.ts';
  import ExportDialog from './ExportDialog.svelte';
  import FindDialog from './FindDialog.svelte';
  import GalleryDialog from './GalleryDialog.svelte';
  import HelpDialog from './HelpDialog.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import NoteDialog from './NoteDialog.svelte';
  import SessionsDialog from './SessionsDialog.svelte';

  const PLAIN = {
    help: HelpDialog,
    gallery: GalleryDialog,
    sessions: SessionsDialog,
    export: ExportDialog,
    note: NoteDialog,
    find: FindDialog,
  };
</script>

{#each ui.dialog ? [ui.dialog] : [] as dialog (dialog)}
  {#if dialog.kind === 'import'}
    <ImportDialog ticket={dialog.ticket} />
  {:else}
    {@const Plain = PLAIN[dialog.kind]}
    <Plain />
  {/if}
{/each}
