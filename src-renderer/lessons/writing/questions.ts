import { runnersOf } from '../../../shared/frames/race.ts';
import { hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import {
  asProse,
  atDirective,
  oneLine,
  vertexWord,
} from '../../../shared/lessons/lesson-source.ts';
import { decidingPhase, type Phase, PHASES, phasesOf } from '../../../shared/run/position.ts';
import type { Askable, LiveValue } from '../../../shared/requests/writing-requests.ts';
import { parseNumber } from '../../widgets/parse-number.ts';

export const KIND_NAMES = {
  shares: 'Who gets a share',
  winner: 'Who wins',
  number: 'A number',
  largest: 'Which value is largest',
  positive: 'Which values are above 0',
  falls: 'At which levels y falls',
  resets: 'Which levels may reset',
  breaks: 'Which edges fail a higher ratio',
  choice: 'Multiple choice, with your own answer',
  text: 'Free text',
};
export type Kind = keyof typeof KIND_NAMES;
export const KINDS = Object.keys(KIND_NAMES) as Kind[];

/** All that the form can hold. Each kind reads its own part, so nothing is lost in trying another. */
export interface QuestionForm {
  kind: Kind;
  /** Null until the author has changed the suggested words. */
  words: string | null;
  /** A live value's expression, as in each option. */
  value: string;
  within: string;
  isRelative: boolean;
  vertex: number;
  ratio: string;
  options: { label: string; value: string; isRight: boolean }[];
}

/** The moment that a question is about. */
export interface Moment extends Askable {
  frame: Frame;
}

export const blankOption = (): QuestionForm['options'][number] => ({
  label: '',
  value: '',
  isRight: false,
});

export function canAsk(kind: Kind, { frame: { step, settings }, banded }: Moment): boolean {
  if (kind === 'choice' || kind === 'text') return true;
  if (!step) return false;
  const isPoured = hasShares(settings);
  if (kind === 'shares') return isPoured && step.degree > 0;
  if (kind === 'winner')
    return isPoured
      ? Math.max(step.contenders.length, runnersOf(step).length) > 1
      : step.degree > 0;
  return kind === 'falls' || kind === 'resets' ? banded.length > 0 : true;
}

export function blankForm(moment: Moment): QuestionForm {
  return {
    kind: KINDS.find((kind) => canAsk(kind, moment)) ?? 'choice',
    words: null,
    value: moment.values.at(0)?.expression ?? '',
    within: '1',
    isRelative: true,
    vertex: moment.banded.at(0)?.vertex ?? 0,
    ratio: '0.6',
    options: [blankOption(), blankOption()],
  };
}

const valueOf = ({ values }: Moment, expression: string): LiveValue | undefined =>
  values.find((value) => value.expression === expression);
const labelOf = ({ banded }: Moment, vertex: number): string =>
  banded.find((one) => one.vertex === vertex)?.label ?? '';

/** How a live value stands among a question's words in the form. */
export const tokenOf = ({ name }: LiveValue): string => `‹${oneLine(name)}›`;

export function wordsOf(form: QuestionForm, moment: Moment): string {
  const arrival = moment.frame.step?.label;
  const vertex = labelOf(moment, form.vertex);
  const suggested: Record<Kind, string> = {
    shares: `Who gets a share of ${arrival}?`,
    winner: `Who wins ${arrival}?`,
    number: `For ${arrival}, what is ${valueOf(moment, form.value)?.name}?`,
    largest: 'Which is largest?',
    positive: 'Which are above 0?',
    falls: `At which levels of ${vertex} will y fall?`,
    resets: `Which levels of ${vertex} may reset?`,
    breaks: `If we claimed the ratio ${form.ratio}, which edges would not be covered?`,
    choice: '',
    text: '',
  };
  return form.words ?? suggested[form.kind];
}

function proseOf(words: string, { values }: Moment): string {
  return oneLine(words)
    .split(/(‹[^‹›]*›)/)
    .map((part) => {
      const value = values.find((one) => tokenOf(one) === part);
      return value ? `{{${value.expression}}}` : asProse(part);
    })
    .join('');
}

/** The options of this kind, without the rows that were left empty. */
function filledOptions({ kind, options }: QuestionForm, moment: Moment): QuestionForm['options'] {
  if (kind === 'choice') return options.filter(({ label }) => oneLine(label) !== '');
  if (kind !== 'largest' && kind !== 'positive') return [];
  return options.flatMap((option) => {
    const value = valueOf(moment, option.value);
    return value ? [{ ...option, label: oneLine(option.label) || value.name }] : [];
  });
}

const isBetween = (text: string, least: number, most: number): boolean => {
  const number = parseNumber(text);
  return number !== null && number >= least && number <= most;
};

/** What the author has still to do, or null if the form is ready. */
export function lackIn(form: QuestionForm, moment: Moment): string | null {
  const { kind } = form;
  const options = filledOptions(form, moment);
  if (oneLine(wordsOf(form, moment)) === '') return 'Write the question.';
  if (kind === 'number' && !isBetween(form.within, 0, Number.MAX_VALUE))
    return 'The tolerance is a number from 0 up.';
  if (kind === 'breaks' && !isBetween(form.ratio, 0, 1))
    return 'The ratio is a number from 0 to 1.';
  if (['choice', 'largest', 'positive'].includes(kind) && options.length < 2)
    return 'Give at least two options.';
  if (kind === 'choice' && !options.some(({ isRight }) => isRight))
    return 'Tick each option that is right.';
  return null;
}

/** The phases in which the picture shows what the question asks. */
function tellingPhases(form: QuestionForm, moment: Moment): Phase[] {
  if (form.kind === 'shares') return ['water-fill'];
  if (form.kind === 'winner') return [decidingPhase(moment.frame.settings.algorithm)];
  const asked = form.kind === 'number' ? [form] : filledOptions(form, moment);
  const phases = asked.map(({ value }) => valueOf(moment, value)?.shownAt);
  return PHASES.filter((phase) => phases.includes(phase));
}

/**
 * The question in a lesson's own syntax. It is asked one phase before the picture shows the answer, and
 * then moves on to show it. `focus` is the directive that puts the page's focus back.
 */
export function questionLines(form: QuestionForm, moment: Moment, focus = '@focus'): string[] {
  const { kind } = form;
  const { step, position, settings } = moment.frame;
  const within = `${parseNumber(form.within)}${form.isRelative ? '%' : ''}`;
  const heads: Partial<Record<Kind, string>> = {
    number: `number {{${form.value}}} within ${within}`,
    breaks: `breaks ${parseNumber(form.ratio)}`,
  };
  const question = [
    `@predict ${heads[kind] ?? kind}: ${proseOf(wordsOf(form, moment), moment)}`,
    ...filledOptions(form, moment).map(({ label, value, isRight }) =>
      kind === 'choice'
        ? `@option [${isRight ? 'x' : ' '}] ${oneLine(label)}`
        : `@option ${oneLine(label)} {{${value}}}`,
    ),
  ];
  if (!step) return question;

  const at = (phase: Phase): string => atDirective(step.label, { ...position, phase });
  if (kind === 'choice' || kind === 'text') return [at(position.phase), ...question];
  if (kind === 'breaks') return [at('account'), ...question];
  if (kind === 'falls' || kind === 'resets') {
    const vertex = vertexWord(labelOf(moment, form.vertex), form.vertex);
    return [at('water-fill'), `@focus ${vertex}`, ...question, focus];
  }
  const phases = phasesOf(settings.algorithm);
  const telling = tellingPhases(form, moment).filter((phase) => phase !== 'arrive');
  if (telling.length === 0) return [at('arrive'), ...question];
  return [at(phases[phases.indexOf(telling[0]) - 1]), ...question, at(telling[telling.length - 1])];
}
