import { z } from 'zod';
import {
  type Answers,
  answerSchema,
  questionKeySchema,
  type StudentAnswer,
} from '../../shared/answers.ts';
import type { Lesson, LessonProgress } from '../../shared/lesson.ts';
import { lessonProgressSchema } from '../../shared/schemas.ts';

export interface TextStorage {
  getItem: (key: string) => string | null;
  setItem: (key: string, text: string) => void;
}

type Work = Pick<Lesson, 'progress' | 'answers'>;
type Edition = Pick<Lesson, 'id' | 'version' | 'pageCount'>;

const NOT_BEGUN: LessonProgress = { page: 0, finished: [] };

/** A damaged part is dropped, and the rest is kept. */
const workSchema = z
  .object({
    progress: lessonProgressSchema.catch(NOT_BEGUN),
    answers: z.record(questionKeySchema, answerSchema.optional().catch(undefined)).catch({}),
  })
  .catch({ progress: NOT_BEGUN, answers: {} });

const keyOf = ({ id, version }: Edition): string => `ocs-lab ${version} ${id}`;

/** A reader's progress and first answers. If the browser refuses storage, they last as long as the page. */
export class ReaderStore {
  readonly #storage: () => TextStorage;
  readonly #unstored = new Map<string, Work>();

  /** Even naming `localStorage` can throw, so it is fetched at each use. */
  constructor(storage: () => TextStorage) {
    this.#storage = storage;
  }

  read(lesson: Edition): Work {
    const key = keyOf(lesson);
    const { progress, answers } = this.#unstored.get(key) ?? workSchema.parse(this.#stored(key));
    const exists = (page: number): boolean => page < lesson.pageCount;
    return {
      progress: {
        page: exists(progress.page) ? progress.page : 0,
        finished: progress.finished.filter(exists),
      },
      answers,
    };
  }

  writeProgress(lesson: Edition, progress: LessonProgress): void {
    this.#write(lesson, { ...this.read(lesson), progress });
  }

  recordAnswer(lesson: Edition, question: string, answer: StudentAnswer): void {
    const work = this.read(lesson);
    const answers: Answers = { ...work.answers, [question]: work.answers[question] ?? answer };
    this.#write(lesson, { ...work, answers });
  }

  #stored(key: string): unknown {
    try {
      return JSON.parse(this.#storage().getItem(key) ?? 'null');
    } catch {
      return null;
    }
  }

  #write(lesson: Edition, work: Work): void {
    const key = keyOf(lesson);
    try {
      this.#storage().setItem(key, JSON.stringify(work));
      this.#unstored.delete(key);
    } catch {
      this.#unstored.set(key, work);
    }
  }
}
