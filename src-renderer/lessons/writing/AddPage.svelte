<script lang="ts">
  import { quoted } from '../../../shared/words.ts';
  import { writer } from '../../state/writer.svelte.ts';

  const title = $derived(writer.draft?.lesson.title);
</script>

<button
  class="link"
  data-tip={title
    ? `Adds this moment to ${quoted(title)}`
    : 'Begins a lesson of your own at this moment'}
  onclick={() => writer.addPage()}
>
  Add a page here
</button>
