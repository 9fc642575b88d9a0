<script lang="ts">
  import { ui } from '../state/ui.svelte.ts';
  import HelpDialog from './HelpDialog.svelte';
</script>

{#if ui.dialog?.kind === 'help'}
  <HelpDialog />
{/if}
