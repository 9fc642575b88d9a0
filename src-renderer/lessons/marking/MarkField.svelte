<!--
@component
The lecturer's mark for one answer. Emptied, it goes back to the lab's, which shows faintly.
-->
<script lang="ts">
  import type { AnswerMarks, QuestionMarks, StudentMarks } from '../../../shared/lessons/marks.ts';
  import { marking } from '../../state/marking.svelte.ts';
  import { notices } from '../../host/notices.svelte.ts';
  import Field from '../../widgets/Field.svelte';
  import { parseNumber } from '../../widgets/parse-number.ts';

  interface Props {
    student: StudentMarks;
    question: QuestionMarks;
    cell: AnswerMarks;
  }

  const { student, question, cell }: Props = $props();

  async function commit(text: string): Promise<void> {
    const mark = parseNumber(text);
    if (text.trim() !== '' && (mark === null || mark < 0))
      return notices.refuse(`A mark is a number from 0 to ${question.worth}.`);
    await marking.change({ kind: 'score', file: student.file, question: question.key, mark });
  }
</script>

<span>
  <Field
    aria-label="Mark for {student.student}, {question.key.toUpperCase()}"
    inputmode="decimal"
    style="width: 3.2rem"
    placeholder={cell.verdict ? String(Number(cell.verdict === 'right')) : ''}
    value={cell.isByLecturer ? String(cell.mark) : ''}
    oncommit={commit}
  />
  <span class="small muted">of {question.worth}</span>
</span>

<style>
  span {
    white-space: nowrap;
  }

  .muted {
    margin-left: 0.25rem;
  }
</style>
