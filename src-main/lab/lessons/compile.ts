import { hasShares } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { TEXT_LIMITS } from '../../../shared/basics/limits.ts';
import { CLAIM_NAMES } from '../../../shared/lessons/claims.ts';
import {
  FIGURE_NAMES,
  FIGURE_SOURCES,
  type FigureName,
  isOfTheRun,
} from '../../../shared/lessons/figures.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import {
  type Beat,
  type Block,
  HIDEABLE,
  type LessonPage,
  type Part,
  PARTS,
} from '../../../shared/lessons/lesson.ts';
import { hasReached } from '../../../shared/run/position.ts';
import { refuse } from '../../formats/builder.ts';
import type { RecordedRun } from '../frames/recorded-run.ts';
import { check } from './check.ts';
import { oneOf, wordsOf } from './focused-frame.ts';
import { isAboutLanes, type Question, questionOf } from './predictions.ts';
import { renderProse } from './prose.ts';
import { type Directive, onLine, type Script, type ScriptPage } from './script.ts';
import { ScriptState } from './script-state.ts';

export type CompiledPage = Omit<LessonPage, 'scene' | 'run'> & {
  run: RecordedRun;
  questions: Question[];
};

const DIRECTIVES = [
  'instance',
  'set',
  'figure',
  'hide',
  'at',
  'focus',
  'pour',
  'highlight',
  'reveal',
  'predict',
  'option',
  'check',
  'vary',
  'aside',
  'claim',
] as const;

/** Whether the part is drawn at this frame, so that a highlight can never point at nothing. */
function isOnScreen(
  part: Part,
  figure: FigureName,
  { step, position, settings, lanes }: Frame,
  { vertex: focus, hidden }: ScriptState,
): boolean {
  if (!isOfTheRun(figure)) return part === 'figure';
  const isPoured = hasReached(position, 'water-fill');
  const inPhase = (...phases: string[]): boolean =>
    figure === 'phase' &&
    !hidden.includes('figure') &&
    phases.includes(position.phase) &&
    (step?.sharers ?? 0) > 0;
  const isFocused = ({ vertex }: { vertex: number }): boolean => focus === null || vertex === focus;
  const hasPlot = !(hidden.includes('y') && hidden.includes('alpha')) && lanes.some(isFocused);
  const checks: Record<Part, boolean> = {
    levels: hasPlot,
    areas: hasPlot,
    sequence: hasShares(settings) && !hidden.includes('sequence') && lanes.some(isFocused),
    reset:
      isPoured &&
      !hidden.includes('gains') &&
      !hidden.includes('alpha') &&
      (step?.neighbours.filter(isFocused).some(({ resetChance }) => resetChance > 0) ?? false),
    graph: lanes.length > 0 && !hidden.includes('graph'),
    figure: figure !== 'phase' || !hidden.includes('figure'),
    ledger: figure === 'phase',
    offers: inPhase('water-fill'),
    level: inPhase('water-fill'),
    shares: inPhase('water-fill', 'sample'),
    balance: inPhase('account'),
  };
  return checks[part];
}

function compilePage(
  { title, items, line: pageLine }: ScriptPage,
  state: ScriptState,
): CompiledPage {
  const beats: Beat[] = [];
  const questions: Question[] = [];
  let figure: FigureName = 'phase';
  let highlights = { line: pageLine, parts: [] as Part[] };
  let blocks: Block[] = [];

  const endBeat = (prediction: Beat['prediction'], poured = state.poured): void => {
    const { frame } = state.focused;
    if (FIGURE_SOURCES[figure] === 'curves' && state.run.header().analysis?.kind !== 'resets')
      throw new LabError(
        `“${figure}” draws the paper’s curves f and a, which ${frame.settings.algorithm} does not have.`,
      );
    const hidden = highlights.parts.find((part) => !isOnScreen(part, figure, frame, state));
    if (hidden)
      throw refuse(
        highlights.line,
        `“${hidden}” is not on screen at this position, so it cannot be highlighted.`,
      );
    beats.push({
      tick: frame.tick,
      figure,
      highlights: highlights.parts,
      hidden: state.hidden,
      focus: state.vertex,
      level: state.level,
      poured,
      blocks,
      prediction,
    });
    blocks = [];
  };

  const obey = (directive: Directive, queue: ScriptPage['items']): void => {
    const { line, argument } = directive;
    const name = oneOf(DIRECTIVES, directive.name, 'a directive');
    if (['instance', 'set'].includes(name) && (beats.length > 0 || blocks.length > 0)) {
      throw new LabError(`@${name} holds for a whole page, so it goes before the page’s text.`);
    }
    switch (name) {
      case 'instance':
        return state.useInstance(directive);
      case 'set':
        return state.set(argument);
      case 'at':
        return state.moveTo(argument);
      case 'pour':
        return state.pour(argument);
      case 'focus':
        return state.focus(argument);
      case 'figure':
        figure = oneOf(FIGURE_NAMES, argument, 'a figure');
        return;
      case 'hide':
        state.hidden = wordsOf(argument).map((word) =>
          oneOf(HIDEABLE, word, 'a part that can be hidden'),
        );
        return;
      case 'highlight':
        highlights = {
          line,
          parts: wordsOf(argument).map((word) => oneOf(PARTS, word, 'a part of the picture')),
        };
        return;
      case 'reveal':
        return endBeat(null);
      case 'predict': {
        const end = queue.findIndex((item) => item.kind !== 'directive' || item.name !== 'option');
        const options = queue
          .splice(0, end < 0 ? queue.length : end)
          .filter((item) => item.kind === 'directive');
        const { focused } = state;
        // Lanes that had already moved would give the answer away.
        const isHeldBack = isAboutLanes(directive) && focused.frame.position.phase !== 'account';
        const asked = questionOf(directive, options, focused, `q${++state.questions}`);
        questions.push(asked);
        return endBeat(asked.prediction, isHeldBack ? 0 : state.poured);
      }
      case 'check':
        return check(argument, state.focused);
      case 'vary':
      case 'aside':
        if (argument !== '') throw new LabError(`@${name} stands alone on its line.`);
        return;
      case 'claim':
        if (argument !== '') oneOf(CLAIM_NAMES, argument, 'a claim of the proof');
        return;
      case 'option':
        throw new LabError('an @option goes straight after its @predict.');
    }
  };

  const queue = [...items];
  for (let item = queue.shift(); item; item = queue.shift()) {
    const next = item;
    onLine(next.line, () =>
      next.kind === 'prose' ? blocks.push(...renderProse(next, state.focused)) : obey(next, queue),
    );
  }
  onLine(pageLine, () => endBeat(null));
  return {
    title,
    figure: beats[0].figure,
    hidden: beats[0].hidden,
    beats,
    questions,
    run: state.run,
  };
}

const DEFINITION = /\\([gex]?def|(re)?newcommand|providecommand)(?![a-zA-Z])/g;

function checkSize(pages: ScriptPage[]): void {
  const items = pages.flatMap((page) => page.items);
  const definitions = items.flatMap((item) =>
    (item.kind === 'prose' ? item.text : item.argument)
      .split('\n')
      .flatMap((text, index) => (text.match(DEFINITION) ?? []).map(() => item.line + index)),
  );
  const lines = {
    pages: pages.map(({ line }) => line),
    directives: items.filter(({ kind }) => kind === 'directive').map(({ line }) => line),
    definitions,
  };
  for (const what of ['pages', 'directives', 'definitions'] as const) {
    const most = TEXT_LIMITS[what];
    const line = lines[what].at(most);
    if (line) throw refuse(line, `a lesson has at most ${most} ${what}.`);
  }
}

/** Runs every instance and fills in every value, so a lesson that opens has no mistake left in it. */
export function compileLesson({ pages }: Script, set: number | null = null): CompiledPage[] {
  checkSize(pages);
  const state = new ScriptState(set);
  return pages.map((page) => compilePage(page, state));
}
