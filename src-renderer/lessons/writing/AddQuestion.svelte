<!--
@component
Adds a question about the moment on screen to the end of the page. A form that is closed keeps what was typed.
-->
<script lang="ts">
  import { vertexWord } from '../../../shared/lessons/lesson-source.ts';
  import { course } from '../../state/course.svelte.ts';
  import { writer } from '../../state/writer.svelte.ts';
  import QuestionDialog from './QuestionDialog.svelte';
  import { blankForm, type Moment, type QuestionForm, questionLines } from './questions.ts';

  const { moment }: { moment: Moment | null } = $props();

  let asking = $state<{ form: QuestionForm; arrival: number } | null>(null);
  let isOpen = $state(false);

  function open(): void {
    if (!moment) return;
    const { arrival } = moment.frame.position;
    if (asking?.arrival !== arrival) asking = { form: blankForm(moment), arrival };
    isOpen = true;
  }

  async function add(): Promise<string | null> {
    if (!asking || !moment) return null;
    const { lesson, page } = course.place;
    const { beats } = lesson.pages[page];
    const { focus, level, highlights } = beats[beats.length - 1];
    const label = moment.frame.lanes.find(({ vertex }) => vertex === focus)?.label ?? '';
    const refocus = ['@focus', focus === null ? '' : vertexWord(label, focus), level ?? ''];
    // What is ringed now may not be on screen where the question is asked.
    const unring = highlights.length > 0 ? ['@reveal', '@highlight'] : [];
    return writer.append(
      [...unring, ...questionLines(asking.form, moment, refocus.join(' ').trim())],
      beats.length - (unring.length > 0 ? 0 : 1),
    );
  }
</script>

<button disabled={!moment || writer.draft?.fault !== null} onclick={open}>Add a question…</button>
{#if isOpen && asking && moment}
  <QuestionDialog
    bind:form={asking.form}
    {moment}
    varies={course.place.lesson.varies}
    onadd={add}
    onclose={() => (isOpen = false)}
  />
{/if}
