import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Library } from '../../../db/library.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Explanation, Lesson, LessonInfo } from '../../../shared/lesson.ts';
import type { LevelPlace } from '../../../shared/level.ts';
import type { Position } from '../../../shared/position.ts';
import type { RunReader } from '../../../shared/run-reader.ts';
import { decode } from '../../formats/decode.ts';
import { explained } from '../failures.ts';
import type { RecordedRun } from '../frames/recorded-run.ts';
import type { Source } from '../sessions/files.ts';
import { compileLesson } from './compile.ts';
import { explain } from './explain.ts';
import { required } from './moment.ts';
import { readScript, type Script } from './script.ts';

const MOST_BYTES = 200_000;

/** The lessons that come with the lab, and those that the user has opened. None touches a session. */
export class Course {
  readonly #folder: string;
  readonly #library: Library;
  readonly #own = new Map<string, Script>();
  readonly #scenes = new Map<string, RecordedRun>();

  constructor(folder: string, library: Library) {
    this.#folder = folder;
    this.#library = library;
  }

  list(): LessonInfo[] {
    return [...this.#scripts()].map(([id, script]) => this.#info(id, script));
  }

  open(id: string): Lesson {
    return this.#compile(
      id,
      required(this.#scripts().get(id), 'That lesson is not open. Open its file again.'),
    );
  }

  openFile({ path, name }: Source): Lesson {
    try {
      if (statSync(path).size > MOST_BYTES)
        throw new LabError(`A lesson is at most ${MOST_BYTES / 1000} kB.`);
      const script = readScript(decode(readFileSync(path), undefined, []));
      const id = `own: ${script.title}`;
      const lesson = this.#compile(id, script);
      this.#own.set(id, script);
      return lesson;
    } catch (error) {
      throw error instanceof LabError
        ? new LabError(`${name}: ${error.message}`)
        : explained(error, `read ${name}`);
    }
  }

  scene(scene: string): RecordedRun {
    return required(this.#scenes.get(scene), 'That lesson is no longer open.');
  }

  explain(reader: RunReader, position: Position, cursor?: LevelPlace): Explanation {
    return explain(this.#read('why.md'), reader, position, cursor);
  }

  #read(name: string): Script {
    return readScript(readFileSync(join(this.#folder, name), 'utf8'));
  }

  #scripts(): Map<string, Script> {
    const names = readdirSync(this.#folder).filter((name) => /^\d.*\.md$/.test(name));
    return new Map([
      ...names.sort().map((name) => [name.slice(0, -3), this.#read(name)] as const),
      ...this.#own,
    ]);
  }

  #info(id: string, { title, summary, pages }: Script): LessonInfo {
    const { page, finished } = this.#library.lessonProgress(id);
    const exists = (index: number): boolean => index < pages.length;
    return {
      id,
      title,
      summary,
      pageCount: pages.length,
      progress: { page: exists(page) ? page : 0, finished: finished.filter(exists) },
    };
  }

  #compile(id: string, script: Script): Lesson {
    const pages = compileLesson(script).map(({ run, ...page }, index) => {
      const scene = `${id} ${index}`;
      this.#scenes.set(scene, run);
      return { ...page, scene };
    });
    return { ...this.#info(id, script), pages };
  }
}
