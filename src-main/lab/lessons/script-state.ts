import { LabError } from '../../../shared/basics/errors.ts';
import { TEXT_LIMITS } from '../../../shared/basics/limits.ts';
import { FAMILIES } from '../../../shared/studies/gallery.ts';
import { type Counts, countsOf, type Instance } from '../../../shared/run/instance.ts';
import { phasesOf, type Position, START } from '../../../shared/run/position.ts';
import { settingsSchema } from '../../../shared/run/schemas.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/run/settings.ts';
import { quoted } from '../../../shared/run/words.ts';
import { generate } from '../../engine/generators.ts';
import { recordRun } from '../frames/record-run.ts';
import type { RecordedRun } from '../frames/recorded-run.ts';
import { example } from '../gallery.ts';
import { FocusedFrame, numberIn, oneOf, vertexNamed, wordsOf } from './focused-frame.ts';
import { instanceInBlock } from './instance-block.ts';
import { type Reweighted, reweighted } from './nearby-weights.ts';
import { type Directive, readScript } from './script.ts';
import type { Hideable } from '../../../shared/lessons/lesson.ts';

/** A lesson's runs are made while it opens, so they must be small. */
const MOST = { side: 60, edges: 1000 };
/** Above this m, a tournament's tables can take a second to build and 3 MB of a handed-out page. */
const LIGHT_M = 8;
const MOST_HEAVY_TOURNAMENTS = 3;

type Source = Reweighted & { settings: Settings };

export function checkFitsLesson({ offline, online, edges }: Counts): void {
  if (Math.max(offline, online) > MOST.side || edges > MOST.edges)
    throw new LabError(
      `A lesson’s instance has at most ${MOST.side} vertices a side and ${MOST.edges} edges.`,
    );
}

function instanceFrom({ line, argument }: Directive): { instance: Instance; settings: Settings } {
  if (argument.startsWith('\n'))
    return { instance: instanceInBlock(argument, line), settings: DEFAULT_SETTINGS };
  const [name, size, seed = '0'] = wordsOf(argument);
  if (size === undefined) return example(name ?? '');
  const count = Math.floor(numberIn(size, MOST.side));
  const recipe = {
    family: oneOf(FAMILIES, name, 'a family'),
    offline: count,
    online: count,
    degree: 3,
    seed: numberIn(seed),
  };
  return { instance: generate(recipe), settings: DEFAULT_SETTINGS };
}

/** The instance, settings, position and focus of a lesson. Each holds until a directive changes it. */
export class ScriptState {
  /** How many have been asked so far. */
  questions = 0;
  vertex: number | null = null;
  hidden: Hideable[] = [];
  level: number | null = null;
  poured: number | null = null;
  #position: Position = START;
  #source: Source;
  readonly #set: number | null;
  #run: RecordedRun | null = null;
  #runs = 0;
  readonly #heavyTournaments = new Set<string>();

  /** With the number of a set, every instance gets that set's weights. */
  constructor(set: number | null = null) {
    this.#set = set;
    this.#source = this.#weighted(example('tour'));
  }

  #weighted({ instance, settings }: Pick<Source, 'instance' | 'settings'>): Source {
    return this.#set === null
      ? { instance, settings, placeLevel: (level) => level }
      : { ...reweighted(instance, this.#set), settings };
  }

  get settings(): Settings {
    return this.#source.settings;
  }

  get run(): RecordedRun {
    if (!this.#run && ++this.#runs > TEXT_LIMITS.runs)
      throw new LabError(
        `a lesson changes its instance or settings at most ${TEXT_LIMITS.runs} times.`,
      );
    return (this.#run ??= recordRun(this.#source.instance, this.#source.settings));
  }

  get focused(): FocusedFrame {
    return new FocusedFrame(
      this.run,
      this.#position,
      this.vertex,
      this.level,
      this.#source.placeLevel,
    );
  }

  useInstance(directive: Directive): void {
    const source = instanceFrom(directive);
    checkFitsLesson(countsOf(source.instance));
    this.#source = this.#weighted(source);
    this.#run = null;
    this.#position = START;
    this.poured = null;
    this.focus('');
  }

  /** "algorithm=greedy seed=3" */
  set(argument: string): void {
    const changes = wordsOf(argument).map((word) => {
      const [key, value = ''] = word.split('=');
      return [
        oneOf(Object.keys(DEFAULT_SETTINGS), key, 'a setting'),
        key === 'algorithm' ? value : Number(value || NaN),
      ] as const;
    });
    const checked = settingsSchema.safeParse({
      ...this.#source.settings,
      ...Object.fromEntries(changes),
    });
    if (!checked.success) throw new LabError(checked.error.issues[0].message);
    const { m, p } = checked.data;
    if (m > LIGHT_M && this.#heavyTournaments.add(`${m} ${p}`).size > MOST_HEAVY_TOURNAMENTS) {
      throw new LabError(
        `A lesson has at most ${MOST_HEAVY_TOURNAMENTS} choices of m and p with m above ${LIGHT_M}.`,
      );
    }
    this.#source = { ...this.#source, settings: checked.data };
    this.#run = null;
  }

  /** "v2 water-fill", "start" or "end" */
  moveTo(argument: string): void {
    const { instance, settings } = this.#source;
    const [label, phase] = wordsOf(argument);
    this.poured = null;
    if (argument === 'start' || argument === 'end') {
      this.#position =
        argument === 'start' ? START : { arrival: instance.online.length - 1, phase: 'account' };
      return;
    }
    const named = instance.online.findIndex((candidate) => candidate.label === label);
    // "#5" is the fifth arrival, for a label that no directive can spell.
    const arrival = named < 0 && /^#\d+$/.test(label ?? '') ? Number(label.slice(1)) - 1 : named;
    if (!instance.online[arrival])
      throw new LabError(`there is no arrival called ${quoted(label ?? '')}.`);
    this.#position = {
      arrival,
      phase: oneOf(phasesOf(settings.algorithm), phase, `a phase of ${settings.algorithm}`),
    };
  }

  /** "0.4", or nothing to pour the rest */
  pour(argument: string): void {
    if (this.#position.phase !== 'water-fill')
      throw new LabError('@pour goes after an @at that names a water-fill.');
    this.poured = argument === '' ? null : numberIn(argument, 1);
  }

  /** "a", "a 4" for a level too, or nothing */
  focus(argument: string): void {
    const [label, level] = wordsOf(argument);
    this.vertex = label === undefined ? null : vertexNamed(this.run, label);
    this.level = level === undefined ? null : this.#source.placeLevel(numberIn(level));
  }
}

/** The settings that a lesson's runs will have, as far as its first mistake. It runs none of them. */
export function settingsIn(source: string): Settings[] {
  const state = new ScriptState();
  const found: Settings[] = [];
  try {
    for (const item of readScript(source).pages.flatMap(({ items }) => items)) {
      if (item.kind !== 'directive') continue;
      if (item.name === 'instance') state.useInstance(item);
      else if (item.name === 'set') state.set(item.argument);
      found.push(state.settings);
    }
  } catch {
    // Building the lesson will report it, with its line.
  }
  return [...new Set(found)];
}
