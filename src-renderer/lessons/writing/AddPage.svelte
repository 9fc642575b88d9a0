<script lang="ts">
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import { quoted } from '../../../shared/run/words.ts';
  import { writer } from '../../state/writer.svelte.ts';

  const title = $derived(writer.draft?.lesson.title);
</script>

<button
  class="quiet small"
  data-tip={title
    ? `Adds this moment to ${quoted(title)}`
    : 'Begins a lesson of your own at this moment'}
  onclick={() => writer.addPage()}
>
  <NotebookPen size="1.1em" /> Add a page here
</button>
