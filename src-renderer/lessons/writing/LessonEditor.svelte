<!--
@component
The author's tools. The page above them, and the picture beside, are the preview.
-->
<script lang="ts">
  import { TITLE } from '../../../shared/lessons/lesson-source.ts';
  import type { Draft } from '../../../shared/lessons/lesson.ts';
  import { course } from '../../state/course.svelte.ts';
  import { ui } from '../../screen/ui.svelte.ts';
  import { writer } from '../../state/writer.svelte.ts';
  import Field from '../../widgets/Field.svelte';
  import PageBox from './PageBox.svelte';
  import VaryTick from './VaryTick.svelte';

  const { draft }: { draft: Draft } = $props();

  const { lesson, page } = $derived(course.place);
  const { file, fault, source } = $derived(draft);

  function retitle(title: string): void {
    if (title.trim() !== '') writer.rewrite(source.replace(TITLE, () => `# ${title.trim()}`));
  }
</script>

<section class="stack" aria-label="Write the lesson">
  <div class="row small">
    <Field class="grow" aria-label="The lesson’s title" value={lesson.title} oncommit={retitle} />
    {#if writer.undoable !== null}
      <button
        class="link"
        onclick={() => writer.undoable !== null && writer.rewrite(writer.undoable)}
      >
        Undo
      </button>
    {/if}
    <button
      class="quiet"
      aria-label="Move this page earlier"
      data-tip="Move this page earlier"
      disabled={page === 0 || fault !== null}
      onclick={() => writer.movePage(page - 1)}
    >
      ↑
    </button>
    <button
      class="quiet"
      aria-label="Move this page later"
      data-tip="Move this page later"
      disabled={page === lesson.pageCount - 1 || fault !== null}
      onclick={() => writer.movePage(page + 1)}
    >
      ↓
    </button>
    <button
      class="quiet"
      disabled={lesson.pageCount === 1 || fault !== null}
      onclick={() => writer.movePage(null)}
    >
      Remove page
    </button>
  </div>
  {#key `${page} ${writer.rewrites}`}<PageBox {page} />{/key}
  <VaryTick {draft} />
  <div class="row small">
    <button
      data-tip="Go to the Step view, find the moment, and press “Add a page here”"
      onclick={() => (ui.view = 'step')}
    >
      Next moment
    </button>
    <span class="grow"></span>
    <button
      data-tip={file
        ? `${file.name} ${file.upToDate ? 'is up to date' : 'lacks your latest changes'}`
        : 'The lab keeps the lesson as you type. This gives you its Markdown file.'}
      onclick={() => writer.save()}
    >
      {file ? 'Save file' : 'Save file…'}
    </button>
    <button data-tip="One web page for your students" onclick={() => writer.handOut()}>
      Hand out…
    </button>
    <button class="primary" onclick={() => writer.finish()}>Done</button>
  </div>
</section>

<style>
  section {
    gap: 0.4rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
  }
</style>
