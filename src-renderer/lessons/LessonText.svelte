<script lang="ts">
  import { tick } from 'svelte';
  import { questionsOf, scoreOf } from '../../shared/answers.ts';
  import { canEdit } from '../state/bridge.ts';
  import { course } from '../state/course.svelte.ts';
  import { switchSession } from '../state/files.ts';
  import { move } from '../state/scene.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { writer } from '../state/writer.svelte.ts';
  import Prose from '../text/Prose.svelte';
  import Homework from './Homework.svelte';
  import PredictionForm from './PredictionForm.svelte';
  import LessonEditor from './writing/LessonEditor.svelte';

  const { lesson, page: pageIndex, beat: beatIndex, tries } = $derived(course.place);
  const { page, beat, frame } = $derived(course);
  const isLastBeat = $derived(beatIndex === page.beats.length - 1);
  const forward = $derived.by(() => {
    if (beat.prediction) return beat.prediction.kind === 'text' ? 'Skip' : 'Show me';
    if (!isLastBeat) return 'Continue';
    return pageIndex < lesson.pageCount - 1 ? 'Next page' : 'Finish';
  });

  const questions = $derived(questionsOf(lesson));
  const { score, outOf } = $derived(scoreOf(questions, lesson.answers));
  const isAtEnd = $derived(isLastBeat && pageIndex === lesson.pageCount - 1);
  let wantsHomework = $state(false);

  let scroller: HTMLElement;

  $effect(() => {
    void [page, beatIndex];
    void tick().then(() =>
      scroller?.querySelector('.beat:last-child')?.scrollIntoView({ block: 'nearest' }),
    );
  });

  async function experiment(): Promise<void> {
    await switchSession('copyScene', {
      scene: page.scene,
      tick: frame.tick,
      title: `From “${page.title}”`,
    });
    course.isAway = true;
  }
</script>

<article aria-label="Lesson">
  <div class="row small">
    <button class="link" onclick={() => course.close()}>‹ Lessons</button>
    <span class="grow clipped muted">{lesson.title}</span>
    {#if !writer.isEditing}
      {#if questions.length > 0}
        <button
          class="link not-presented"
          aria-expanded={wantsHomework || isAtEnd}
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
    <select
      aria-label="Page"
      bind:value={() => pageIndex, (chosen) => course.goToPage(() => chosen)}
      onchange={({ currentTarget }) => currentTarget.blur()}
    >
      {#each lesson.pages as { title }, index (index)}
        <option value={index}>
          {index + 1} of {lesson.pageCount}: {title}{lesson.progress.finished.includes(index)
            ? ' ✓'
            : ''}
        </option>
      {/each}
    </select>
  </div>
  <h2>{page.title}</h2>

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="text" bind:this={scroller} role="log" aria-label="This page" tabindex="0">
    {#each page.beats.slice(0, beatIndex + 1) as shown, index (shown)}
      <div class="beat" class:earlier={index < beatIndex}>
        <Prose blocks={shown.blocks} />
        {#if shown.prediction}
          {@const { key } = shown.prediction}
          <PredictionForm
            prediction={shown.prediction}
            isOpen={index === beatIndex}
            answer={tries[key] ?? lesson.answers[key]}
            isAnswered={key in lesson.answers}
            onanswer={(answer) => course.answer(key, answer)}
          />
        {/if}
      </div>
    {/each}
  </div>

  {#if writer.isEditing && writer.draft}
    <LessonEditor draft={writer.draft} />
  {:else}
    {#if questions.length > 0 && (wantsHomework || isAtEnd) && !ui.isPresenting}<Homework
        {lesson}
      />{/if}
    <div class="row">
      <div class="grow small">
        {#if frame.tick !== beat.tick}
          <button class="link" onclick={() => move(course, () => beat.tick)}>
            Back to this page’s step
          </button>
        {:else if canEdit}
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
        class:primary={!beat.prediction}
        data-tip={beat.prediction &&
        beat.prediction.kind !== 'text' &&
        !(beat.prediction.key in lesson.answers)
          ? 'The question then earns no mark'
          : undefined}
        onclick={() => course.turn(1)}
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

  select {
    width: 9rem;
    text-overflow: ellipsis;
  }

  h2 {
    font-size: 1.3rem;
  }

  .text {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    font-size: 1.05rem;
  }

  .earlier {
    color: var(--muted);
  }

  .forward {
    min-width: 6.5rem;
  }
</style>
