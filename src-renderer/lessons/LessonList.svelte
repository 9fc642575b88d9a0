<script lang="ts">
  import type { LessonInfo } from '../../shared/lesson.ts';
  import { plural } from '../../shared/words.ts';
  import { ask } from '../state/ask.ts';
  import { course } from '../state/course.svelte.ts';
  import { chooseFile } from '../state/files.ts';
  import { Query } from '../state/query.svelte.ts';
  import Cited from '../text/Cited.svelte';
  import Card from '../widgets/Card.svelte';

  const lessons = new Query(() => ask('lessons', {}));

  function standing({ pageCount, progress }: LessonInfo): string {
    if (progress.finished.length === pageCount) return '✓ Finished';
    return progress.finished.length + progress.page > 0
      ? `Go on from page ${progress.page + 1} of ${pageCount}`
      : plural(pageCount, 'page');
  }
</script>

<div class="scroller">
  <div class="stack">
    <h2>The proof, lesson by lesson</h2>
    <p class="muted">
      For a reader who knows LP duality and has not read the paper. Each page drives the real lab on
      an instance of its own, so your session stays as it is.
    </p>
    <p class="muted">
      Point at a citation, such as <Cited text="(16) or Lemma 6.4" />, to read what it says. The
      numbers are those of version 1 of the paper on arXiv (2106.05579v1). A later version numbers
      its results differently.
    </p>
    <div class="cards">
      {#each lessons.value ?? [] as lesson, index (lesson.id)}
        <Card
          title="{index + 1}. {lesson.title}"
          onclick={async () => course.open(await ask('lesson', { id: lesson.id }))}
        >
          <Cited text={lesson.summary} isInButton />
          <span class="standing">{standing(lesson)}</span>
        </Card>
      {/each}
      <Card title="Open a lesson of your own…" onclick={chooseFile}>
        A Markdown file with a few directives, as docs/teaching.md describes.
      </Card>
    </div>
  </div>
</div>

<style>
  .scroller {
    height: 100%;
    overflow-y: auto;
  }

  .stack {
    max-width: 64rem;
    margin: auto;
    padding: 2rem 1.5rem;
  }

  .standing {
    display: block;
    margin-top: 0.3rem;
    color: var(--accent);
  }
</style>
