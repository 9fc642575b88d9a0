<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { questionsOf, scoreOf } from '../../shared/lessons/answers.ts';
  import { canEdit } from '../host/bridge.ts';
  import { course } from '../state/course.svelte.ts';
  import { switchSession } from '../state/files.ts';
  import { guide } from '../state/guide.svelte.ts';
  import { move } from '../scene/scene.ts';
  import { ui } from '../screen/ui.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import Homework from './Homework.svelte';
  import MapLine from './map/MapLine.svelte';
  import PageText from './PageText.svelte';
  import StudentBar from './StudentBar.svelte';
  import LessonEditor from './writing/LessonEditor.svelte';

  const { lesson, page: pageIndex, beat: beatIndex, work, reading } = $derived(course.place);
  const { page, beat, picture, frame } = $derived(course);
  const next = $derived(reading.turn(course.place, 1));
  const isAsking = $derived(
    beat.prediction !== null && !course.workbook.attempt.answers[beat.prediction.key],
  );
  /** Skipping it opens the hand-in panel, which on a phone covers it. */
  const isAtLastQuestion = $derived(isAsking && !next);
  let wantsHomework = $state(false);
  const forward = $derived.by(() => {
    if (isAtLastQuestion && wantsHomework) return 'To the question';
    if (isAsking) return course.isAssessed ? 'Skip for now' : 'Reveal';
    if (!next) return guide.wayOn.label;
    return next.page === pageIndex ? 'Continue' : 'Next page';
  });

  const questions = $derived(questionsOf(lesson));
  const { score, outOf } = $derived(scoreOf(questions, work.attempt.answers));
  const showsHomework = $derived(wantsHomework || (!next && !isAsking));

  async function experiment(): Promise<void> {
    await switchSession('copyScene', {
      scene: course.id,
      tick: frame.tick,
      title: `From “${page.title}”`,
    });
    course.isAway = true;
  }
</script>

<article aria-label="Lesson">
  <div class="row small">
    <button class="link" onclick={() => course.close()}>‹ Lessons</button>
    <span class="grow muted title">{lesson.title}</span>
    {#if !writer.isEditing}
      {#if questions.length > 0}
        <button
          class="link not-presented"
          aria-expanded={showsHomework}
          data-tip="Your score, and the file of answers to hand in"
          onclick={() => (wantsHomework = !wantsHomework)}
        >
          {outOf > 0 ? `Score ${score}/${outOf}` : 'Answers'}
        </button>
      {/if}
      {#if lesson.isOwn && canEdit}<button
          class="link not-presented"
          onclick={() => writer.edit(lesson.id, pageIndex)}
        >
          Edit
        </button>{/if}
    {/if}
    <span class="pager">
      <span aria-hidden="true">{pageIndex + 1} of {lesson.pageCount}</span>
      <ChevronDown size="1em" aria-hidden="true" />
      <select
        aria-label="Page"
        bind:value={() => pageIndex, (chosen) => course.goToPage(() => chosen)}
        onchange={({ currentTarget }) => currentTarget.blur()}
      >
        {#each lesson.pages as { title }, index (index)}
          <option value={index}>
            {index + 1} of {lesson.pageCount}: {title}{lesson.progress.finished.includes(index)
              ? ' (read)'
              : ''}
          </option>
        {/each}
      </select>
    </span>
  </div>
  {#if questions.length > 0 && course.isAssessed}<StudentBar
      hasAnswers={reading.open.length < questions.length}
    />{/if}
  <h2>{page.title}</h2>
  <MapLine />
  <PageText />

  {#if writer.isEditing && writer.draft}
    <LessonEditor draft={writer.draft} />
  {:else}
    {#if questions.length > 0 && showsHomework && !ui.isPresenting}<Homework />{/if}
    {#if !next && !isAsking && guide.wayOn.title}<p class="small muted next">
        Next: {guide.wayOn.title}
      </p>{/if}
    <div class="row">
      <div class="grow small">
        {#if frame.tick !== picture.tick}
          <button class="link" onclick={() => move(course, () => picture.tick)}>
            Back to this page’s step
          </button>
        {:else if canEdit && !course.isLocked}
          <button
            class="link"
            data-tip="Opens this instance as a new session. Yours stays in Past sessions."
            onclick={experiment}
          >
            Experiment with this
          </button>
        {/if}
      </div>
      <button disabled={pageIndex + beatIndex === 0} onclick={() => course.turn(-1)}>Back</button>
      <button
        class="forward"
        class:primary={!isAsking}
        data-tip={isAsking && course.isAssessed
          ? 'The question stays open, and keeps its mark'
          : undefined}
        onclick={() => (isAtLastQuestion ? (wantsHomework = !wantsHomework) : guide.goOn())}
      >
        {forward}
      </button>
    </div>
  {/if}
</article>

<style>
  article {
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    padding: 0.7rem 1.3rem;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .title {
    overflow-wrap: anywhere;
    line-height: 1.2;
  }

  .pager {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.2rem;
    padding: 0.3rem 0.3rem 0.3rem 0.5rem;
    border: 1px solid var(--rule);
    border-radius: 6px;
    background: var(--paper);
  }

  .pager:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  /* Its list has the whole titles. Closed, it has no room for one, so the page's number shows through it. */
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    cursor: pointer;
    /* Or WebKit widens the page by the text that does not fit. */
    contain: paint;
  }

  .next {
    text-align: right;
  }

  h2 {
    font-size: 1.3rem;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  .forward {
    min-width: 6.5rem;
  }

  @media (max-width: 860px) {
    article {
      gap: 0.15rem;
    }

    h2 {
      font-size: 1.1rem;
    }
  }
</style>
