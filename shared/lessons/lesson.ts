import type { Answers } from './answers.ts';
import type { ClaimName } from './claims.ts';
import type { FigureName } from './figures.ts';
import type { SavedFile } from '../sessions/files.ts';
import type { QuestionPrint } from './question-prints.ts';
import type { Term } from '../terms/terms.ts';

export type Inline =
  | { kind: 'text' | 'code' | 'math' | 'value'; text: string }
  | { kind: 'strong' | 'em'; children: Inline[] }
  | ({ kind: 'term'; children: Inline[] } & Term);

export type Block =
  | { kind: 'paragraph'; inlines: Inline[] }
  | { kind: 'formula'; tex: string }
  | { kind: 'list'; ordered: boolean; items: Block[][] }
  | { kind: 'quote'; blocks: Block[] };

/** The parts of the picture that a lesson can light up. */
export const PARTS = [
  'levels',
  'areas',
  'reset',
  'sequence',
  'graph',
  'figure',
  'offers',
  'level',
  'shares',
  'balance',
  'ledger',
] as const;
export type Part = (typeof PARTS)[number];

/** The parts that a reader can switch on and off. */
export const LAYERS = [
  'graph',
  'shares',
  'y',
  'alpha',
  'sequence',
  'figure',
  'ledger',
  'narration',
] as const;
export type Layer = (typeof LAYERS)[number];

/** The parts that a lesson can keep out of sight until it has explained them. */
export const HIDEABLE = [...LAYERS, 'gains', 'primal', 'dual'] as const;
export type Hideable = (typeof HIDEABLE)[number];

/** What a number is checked against. */
export interface Target {
  value: number;
  /** As an amount. Until the question is settled, print only `toleranceInWords`. */
  tolerance: number;
  /** The tolerance as the author gave it, if that was relative. */
  percent?: number;
  finding: string;
}

export interface Prediction {
  /** Names it among a student's answers. */
  key: string;
  kind: 'choice' | 'number' | 'text';
  /** Whether the run has no say in it: an essay, or a choice with the author's own answer. */
  isAuthored: boolean;
  target?: Target;
  question: Inline[];
  /** Whether several options, or none, can be right. */
  isMultiple: boolean;
  /** `finding` is what the engine computed for that option. */
  options: { label: string; isRight: boolean; finding: string }[];
}

/** What one click adds to a page. */
export interface Beat {
  tick: number;
  figure: FigureName;
  highlights: Part[];
  hidden: Hideable[];
  /** The vertex whose lane the highlights keep to. */
  focus: number | null;
  /** Where the level cursor starts, in that lane. */
  level: number | null;
  /** How much of the arrival has been poured. Null lets the pour play to its end. */
  poured: number | null;
  blocks: Block[];
  /** Asked after the blocks. The next beat explains it. */
  prediction: Prediction | null;
}

export interface LessonPage {
  title: string;
  /** Names the page's run in requests for its frames. */
  scene: string;
  /** Pages whose runs have one `name` differ at most in their coins. `phases` is how many a step has. */
  run: { name: string; phases: number };
  /** The figure of its first beat. */
  figure: FigureName;
  /** What its first beat hides. */
  hidden: Hideable[];
  beats: Beat[];
}

export interface LessonProgress {
  page: number;
  /** The pages that have been read to their end. */
  finished: number[];
}

/** One page of one lesson. */
export interface PagePlace {
  id: string;
  page: number;
}

export interface LessonInfo {
  id: string;
  title: string;
  summary: string;
  pageCount: number;
  progress: LessonProgress;
  /** Whether the user wrote or opened it, and so can edit it. */
  isOwn: boolean;
  /** Whether it is a side trip, which the main path does without. */
  isAside: boolean;
  /** Each page's title, and its place on the map of the proof. */
  outline: { title: string; claim: ClaimName | null }[];
  /** Only in the list, for a lesson of an earlier release. It is there if the reader has worked in it. */
  retired?: { hasAnswers: boolean };
}

export interface Lesson extends LessonInfo {
  pages: LessonPage[];
  /** Changes with the questions and their right answers, and not with the prose. */
  version: string;
  /** By these its questions are known again in another version. */
  prints: QuestionPrint[];
  /** Whether a hand-out gives each student one of several sets of weights. */
  varies: boolean;
  /** Which of those sets this is. Null for the author's own weights. */
  set: number | null;
  /** The reader's first answers to this version. */
  answers: Answers;
}

export const MOST_LESSON_LENGTH = 200_000;

/** One of the user's own lessons, as it is being written. */
export interface Draft {
  source: string;
  /** The mistake in the source, if it has one. `lesson` is then its last text that had none. */
  fault: string | null;
  lesson: Lesson;
  file: SavedFile | null;
  /** Whether the next snapshot has something to tell, such as that a second text was kept. */
  hasNotices: boolean;
}

/** The piece of the proof for one phase of the user's own run. */
export interface Explanation {
  title: string;
  blocks: Block[];
  /** The id of the lesson that teaches it in full. */
  lesson: string;
}
