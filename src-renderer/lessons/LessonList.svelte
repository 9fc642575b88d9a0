<script lang="ts">
  import { CLAIM_NAMES } from '../../shared/lessons/claims.ts';
  import { courseOf, hasMap, pagesOf } from '../../shared/lessons/course-map.ts';
  import type { LessonInfo } from '../../shared/lessons/lesson.ts';
  import { plural, quoted } from '../../shared/run/words.ts';
  import { ask } from '../host/ask.ts';
  import { canEdit } from '../host/bridge.ts';
  import { runCommand } from '../commands/commands.ts';
  import { course } from '../state/course.svelte.ts';
  import { chooseFile } from '../state/files.ts';
  import { guide } from '../state/guide.svelte.ts';
  import { marking } from '../state/marking.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import Cited from '../text/Cited.svelte';
  import Card from '../widgets/Card.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import StudentBar from './StudentBar.svelte';

  const lessons = $derived(courseOf(guide.lessons));
  const [path, trips] = $derived(
    [false, true].map((isAside) => lessons.filter((one) => one.isAside === isAside)),
  );
  /** A hand-out may hold only a part of the course. */
  const isWhole = $derived(CLAIM_NAMES.every((name) => pagesOf(lessons, name).start));
  const answered = $derived(guide.lessons.filter(({ retired }) => retired?.hasAnswers));

  function standing({ pageCount, progress }: LessonInfo): string {
    if (progress.finished.length === pageCount) return 'Finished';
    return progress.finished.length + progress.page > 0
      ? `Go on from page ${progress.page + 1} of ${pageCount}`
      : plural(pageCount, 'page');
  }

  let doomed = $state.raw<LessonInfo | null>(null);

  async function remove(id: string): Promise<void> {
    doomed = null;
    if (writer.draft?.lesson.id === id) writer.draft = null;
    await ask('removeLesson', { id });
    await guide.refresh();
  }
</script>

{#snippet card(lesson: LessonInfo, title: string)}
  <Card {title} onclick={() => guide.visit({ id: lesson.id })}>
    <Cited text={lesson.summary} isInButton />
    <span class="standing">{standing(lesson)}</span>
  </Card>
{/snippet}

{#snippet numbered(some: LessonInfo[])}
  <div class="cards">
    {#each some as lesson (lesson.id)}
      {@render card(lesson, `${lessons.indexOf(lesson) + 1}. ${lesson.title}`)}
    {/each}
  </div>
{/snippet}

<div class="scroller">
  <div class="stack">
    <div class="row">
      <h2 class="grow">{canEdit ? 'The proof, lesson by lesson' : 'Lessons'}</h2>
      {#if canEdit}<button class="small" onclick={() => runCommand('export')}>
          Hand out…
        </button>{/if}
      <button class="small" onclick={() => runCommand('handout')}>Print…</button>
    </div>
    <StudentBar />
    {#if canEdit}<p class="muted">
        For a reader who knows LP duality and has not read the paper. Each page drives the real lab
        on an instance of its own, so your session stays as it is.
      </p>{/if}
    <p class="muted">
      Point at a citation, such as <Cited text="(16) or Lemma 6.4" />, to read what it says. The
      numbers are those of version 1 of the paper on arXiv (2106.05579v1). A later version numbers
      its results differently.
    </p>
    {#if hasMap(lessons)}
      <Card title="The map of the proof" onclick={() => (course.showsMap = true)}>
        The claims that the theorem rests on, what uses what, and which you have read.
      </Card>
    {/if}
    {#if path.length > 0 && trips.length > 0}
      <h3>
        The main path{#if isWhole}<span class="muted">: about two hours</span>{/if}
      </h3>
    {/if}
    {@render numbered(path)}
    {#if trips.length > 0}
      <h3>
        Side trips<span class="muted">: what the main path takes on trust, or leaves out</span>
      </h3>
      {@render numbered(trips)}
    {/if}
    {#if answered.length > 0}
      <h3>
        Your answers to the earlier course<span class="muted">: they can still be handed in</span>
      </h3>
      <div class="cards">
        {#each answered as lesson (lesson.id)}{@render card(lesson, lesson.title)}{/each}
      </div>
    {/if}
    {#if canEdit}
      <h2>Your own class</h2>
      <p class="muted">
        To write a lesson, step to a moment in the Step view and press <b>Add a page here</b>. Hand
        it out as one web page, and drop the folder of your students’ answers on the lab.
      </p>
      <div class="cards">
        {#each guide.lessons.filter(({ isOwn }) => isOwn) as lesson (lesson.id)}
          <div class="own">
            {@render card(lesson, lesson.title)}
            <button
              class="quiet small"
              aria-label="Remove {lesson.title}"
              onclick={() => (doomed = lesson)}
            >
              Remove
            </button>
          </div>
        {/each}
        <Card title="Open a lesson of your own…" onclick={chooseFile}>
          A Markdown file with a few directives. It reloads when it is edited elsewhere.
        </Card>
        <Card title="Mark answers…" onclick={() => marking.choose()}>
          Choose the files that your students handed in.
        </Card>
      </div>
    {/if}
  </div>
</div>

{#if doomed}
  {@const { id, title } = doomed}
  <Dialog title="Remove {quoted(title)}?" width={30} onclose={() => (doomed = null)}>
    <p>
      Its file stays where it is. Whatever you wrote in the lab and did not save to a file is lost.
    </p>
    <div class="actions">
      <button data-first onclick={() => (doomed = null)}>Keep it</button>
      <button class="primary" onclick={() => remove(id)}>Remove</button>
    </div>
  </Dialog>
{/if}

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

  h3 span {
    font-weight: 400;
  }

  .own {
    position: relative;
    display: grid;
  }

  .own > .quiet {
    position: absolute;
    right: 0.3rem;
    bottom: 0.3rem;
    color: var(--muted);
  }

  .standing {
    display: block;
    margin-top: 0.3rem;
    color: var(--accent);
  }
</style>
