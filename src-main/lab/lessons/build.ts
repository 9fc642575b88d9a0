import { createHash } from 'node:crypto';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import {
  type Inline,
  type Lesson,
  type LessonPage,
  type Prediction,
} from '../../../shared/lessons/lesson.ts';
import { phasesOf } from '../../../shared/run/position.ts';
import { MOST_WORDING, type QuestionPrint } from '../../../shared/lessons/question-prints.ts';
import { shortened } from '../../../shared/run/words.ts';
import type { RecordedRun } from '../frames/recorded-run.ts';
import { compileLesson } from './compile.ts';
import type { Margins } from './margins.ts';
import type { Question } from './predictions.ts';
import { describe, readScript } from './script.ts';

/** A lesson as any reader first meets it, and the run behind each of its pages' scenes. */
export interface BuiltLesson {
  lesson: Lesson;
  scenes: Map<string, RecordedRun>;
  /** The Markdown that it was built from. */
  text: string;
  /** Of each question, in order. */
  margins: Margins[];
}

const digest = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 16);

export function plainText(inlines: Inline[]): string {
  return inlines
    .map((inline) =>
      'children' in inline
        ? plainText(inline.children)
        : inline.text.replace(/\\term\{[^}]*\}/g, ''),
    )
    .join('');
}

/** The right answer is rounded, so that a lesson has the same version on every system. */
function identityOf({ prediction: { kind, options, target }, versionWords }: Question): unknown {
  const numbers = [target?.value, target?.tolerance].map((number) => number?.toPrecision(6));
  return [
    kind,
    plainText(versionWords),
    options.map(({ label, isRight }) => [label, isRight]),
    numbers,
  ];
}

function printOf(prediction: Prediction): QuestionPrint {
  const { key, kind, isAuthored, isMultiple, question, options, target } = prediction;
  const numbers = [target?.value, target?.tolerance].map((number) => number?.toPrecision(6));
  const findings = options.map(({ isRight, finding }) => [isRight, isAuthored ? '' : finding]);
  return {
    key,
    isAuthored,
    substance: digest(JSON.stringify([kind, isMultiple, findings, numbers])),
    wording: shortened(
      [plainText(question), ...options.map(({ label }) => label)].join(' '),
      MOST_WORDING,
    ),
    ...(isAuthored && kind === 'choice' && { labels: options.map(({ label }) => digest(label)) }),
  };
}

function runOf({ record: { instance, header } }: RecordedRun): LessonPage['run'] {
  const { algorithm, m, p } = header.settings;
  return {
    name: digest(JSON.stringify([instance, algorithm, m, p])),
    phases: phasesOf(algorithm).length,
  };
}

export function buildLesson(
  id: string,
  source: string,
  isOwn: boolean,
  set: number | null = null,
): BuiltLesson {
  const script = readScript(source);
  const { title, varies } = script;
  const scenes = new Map<string, RecordedRun>();
  const compiled = compileLesson(script, set);
  const pages = compiled.map(({ title, figure, hidden, beats, run }, index) => {
    // A scene's name changes with the text, so that no frame cached for the old text is reused.
    const scene = `${id} ${index} ${digest(source)}${set === null ? '' : ` set ${set}`}`;
    scenes.set(scene, run);
    return { title, figure, hidden, beats, scene, run: runOf(run) };
  });
  const questions = compiled.flatMap((page) => page.questions);
  const identity: unknown[] = [title, questions.map(identityOf)];
  // Other weights give other sets, even where the author's own answers stay as they were.
  if (varies)
    identity.push(
      set,
      compiled.flatMap((page) => page.questions.map(() => page.run.record.instance)),
    );
  const version = digest(JSON.stringify(identity));
  const progress = { page: 0, finished: [] };
  return {
    lesson: {
      id,
      ...describe(script),
      isOwn,
      progress,
      pages,
      version,
      prints: questionsOf({ pages }).map(printOf),
      varies,
      set,
      answers: {},
    },
    scenes,
    text: source,
    margins: questions.map(({ margins }) => margins),
  };
}
