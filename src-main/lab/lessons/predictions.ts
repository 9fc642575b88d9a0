import { hasShares } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Block, Inline, Prediction, Target } from '../../../shared/lessons/lesson.ts';
import { num, percent } from '../../../shared/basics/numbers.ts';
import type { SlackRow } from '../../../shared/frames/probes.ts';
import { runnersOf } from '../../../shared/frames/race.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { quoted } from '../../../shared/run/words.ts';
import { ledgerDetail } from '../frames/probes.ts';
import { type FocusedFrame, numberIn, oneOf, required, wordsOf } from './focused-frame.ts';
import {
  distancesFromZero,
  leadOfLargest,
  type Margins,
  shareMargin,
  shareMargins,
  winnerMargins,
} from './margins.ts';
import { renderProse } from './prose.ts';
import { type Directive, onLine, type Prose } from './script.ts';
import { evaluate, written } from './values.ts';

const CHECKED_KINDS = [
  'winner',
  'largest',
  'positive',
  'shares',
  'falls',
  'resets',
  'breaks',
] as const;
type CheckedKind = (typeof CHECKED_KINDS)[number];

type Options = Prediction['options'];

interface Asked {
  at: FocusedFrame;
  argument: string | undefined;
  /** From the @option lines. */
  values: { label: string; value: number; finding: string }[];
}

function bandOptions(
  at: FocusedFrame,
  judge: (isAbove: boolean, upTo: number) => Omit<Options[number], 'label'>,
): Options {
  return at.bands('after').map(({ upTo }, index, bands) => ({
    label: `levels ${num(index > 0 ? bands[index - 1].upTo : 0)} to ${num(upTo)}`,
    ...judge(upTo > at.neighbour.weight, upTo),
  }));
}

function winnerOptions({ step, frame }: FocusedFrame): Options {
  if (step.stretches) {
    return runnersOf(step).map(({ vertex, label, clock }) => ({
      label,
      finding: `clock ${num(clock)}`,
      isRight: vertex === step.winner,
    }));
  }
  const isGreedy = !hasShares(frame.settings);
  const candidates = isGreedy
    ? [
        ...step.neighbours.map(({ vertex, label, weight, heldBefore }) => ({
          vertex,
          label,
          finding: `gain ${num(Math.max(0, weight - (heldBefore?.weight ?? 0)))}`,
        })),
        { vertex: DUMMY, label: 'nobody', finding: '' },
      ]
    : step.contenders.map(({ vertex, label, strength }) => ({
        vertex,
        label,
        finding: strength === null ? '' : `strength ${num(strength)}`,
      }));
  return candidates.map(({ vertex, ...option }) => ({
    ...option,
    isRight: vertex === step.winner,
  }));
}

function slackRows({ at, argument }: Asked): SlackRow[] {
  const { slack } = ledgerDetail(at.reader, { tick: at.frame.tick, ratio: numberIn(argument, 1) });
  return slack.toSorted((left, right) => left.arrival - right.arrival);
}

/** The kinds whose right answers come from the run. */
const KINDS: Record<CheckedKind, (asked: Asked) => Options> = {
  winner: ({ at }) => winnerOptions(at),
  largest: ({ values }) =>
    values.map(({ value, ...option }) => ({
      ...option,
      isRight: values.every((other) => other.value <= value),
    })),
  positive: ({ values }) =>
    values.map(({ value, ...option }) => ({ ...option, isRight: value > 0 })),
  shares: ({ at: { step } }) =>
    [...step.neighbours, { label: 'the dummy', share: step.dummyShare }].map(
      ({ label, share }) => ({
        label,
        isRight: share > 0,
        finding: `share ${num(share)}`,
      }),
    ),
  falls: ({ at }) =>
    bandOptions(at, (_, upTo) => {
      const [before, after] = (['before', 'after'] as const).map(
        (when) => at.about(undefined, upTo).band(when).y,
      );
      return {
        isRight: after < before,
        finding: after < before ? `${num(before)} → ${num(after)}` : `stays ${num(before)}`,
      };
    }),
  resets: ({ at }) =>
    bandOptions(at, (isAbove) => {
      const chance = isAbove ? at.neighbour.resetChance : 0;
      return {
        isRight: chance > 0,
        finding: chance > 0 ? `resets with chance ${percent(chance)}` : 'no reset',
      };
    }),
  breaks: (asked) =>
    slackRows(asked).map(({ offline, online, holds, slack }) => ({
      label: `${offline} – ${online}`,
      isRight: !holds,
      finding: `slack ${num(slack, 3)}`,
    })),
};

const MARGINS: Record<CheckedKind, (asked: Asked) => Margins> = {
  winner: ({ at }) => winnerMargins(at),
  largest: ({ values }) => leadOfLargest(values.map(({ value }) => value)),
  positive: ({ values }) => distancesFromZero(values.map(({ value }) => value)),
  shares: ({ at }) => shareMargins(at),
  falls: ({ at }) => [shareMargin(at, at.neighbour)],
  resets: ({ at }) => [shareMargin(at, at.neighbour)],
  breaks: (asked) => slackRows(asked).map(({ slack, weight }) => Math.abs(slack) / weight),
};

const SINGLE_CHOICE = ['winner', 'largest'];

export function isAboutLanes({ argument }: Directive): boolean {
  return /^(falls|resets)\b/.test(argument);
}

function optionValue({ line, argument }: Directive, at: FocusedFrame): Asked['values'][number] {
  return onLine(line, () => {
    const [, label, expression] = required(
      /^(.+?)\s*\{\{((?:(?! \{\{).)+)\}\}$/.exec(argument),
      'an option is a label and a value, as in “@option Half each {{f 1}}”.',
    );
    const value = evaluate(expression, at);
    if (typeof value !== 'number') throw new LabError(`{{${expression}}} is not a number.`);
    return { label, value, finding: written(expression, at) };
  });
}

const USUAL_TOLERANCE = '1%';

/** "number {{beta}} within 0.05", or "within 5%" */
function targetOf(head: string, at: FocusedFrame): Target {
  const [, expression, within = USUAL_TOLERANCE] = required(
    /^number\s+\{\{(.+)\}\}\s*(?:within\s+(\S+))?\s*$/.exec(head),
    'a numeric question is a live value and a tolerance, as in “@predict number {{beta}} within 0.05: How high is the level?”.',
  );
  const finding = written(expression, at);
  const value = evaluate(expression, at);
  if (typeof value !== 'number') throw new LabError(`{{${expression}}} is not a number.`);
  const amount = numberIn(within.replace(/%$/, ''));
  return within.endsWith('%')
    ? { value, tolerance: (Math.abs(value) * amount) / 100, percent: amount, finding }
    : { value, tolerance: amount, finding };
}

/** "[x] A right one", or "[ ] A wrong one" */
function authoredOptions(lines: Directive[]): Options {
  const options = lines.map(({ line, argument }) => {
    const [, tick, label] = onLine(line, () =>
      required(
        /^\[([xX ]?)\]\s*(\S.*)$/.exec(argument),
        'an option is “@option [x] Words” if it is right, and “@option [ ] Words” if not.',
      ),
    );
    return { label, isRight: tick.trim() !== '', finding: '' };
  });
  const twice = options.find(({ label }, index) =>
    options.slice(0, index).some((other) => other.label === label),
  );
  if (twice) throw new LabError(`two options read ${quoted(twice.label)}.`);
  if (!options.some(({ isRight }) => isRight))
    throw new LabError('no option is right. Mark one, as in “@option [x] Words”.');
  return options;
}

type Answering = Omit<Prediction, 'key' | 'question'> & { margins: Margins };

function answeringOf(head: string, optionLines: Directive[], at: FocusedFrame): Answering {
  const [word, argument] = wordsOf(head);
  const kind = oneOf([...CHECKED_KINDS, 'number', 'choice', 'text'], word, 'a kind of prediction');
  if (kind === 'number' || kind === 'text') {
    if (optionLines.length > 0)
      throw new LabError(`a question of the kind “${kind}” has no options.`);
    return {
      kind,
      isAuthored: kind === 'text',
      options: [],
      isMultiple: false,
      margins: [],
      ...(kind === 'number' && { target: targetOf(head, at) }),
    };
  }
  if (kind === 'choice') {
    const options = authoredOptions(optionLines);
    const isMultiple = options.filter(({ isRight }) => isRight).length > 1;
    return { kind, isAuthored: true, options, isMultiple, margins: [] };
  }
  const asked = { at, argument, values: optionLines.map((option) => optionValue(option, at)) };
  return {
    kind: 'choice',
    isAuthored: false,
    options: KINDS[kind](asked),
    isMultiple: !SINGLE_CHOICE.includes(kind),
    margins: MARGINS[kind](asked),
  };
}

const inlinesOf = (blocks: Block[]): Inline[] =>
  blocks.flatMap((block) => (block.kind === 'paragraph' ? block.inlines : []));

/** Null if it cannot be read so. */
function withoutPrices(prose: Prose, at: FocusedFrame): Inline[] | null {
  try {
    return inlinesOf(renderProse(prose, at, () => false));
  } catch (error) {
    if (error instanceof LabError) return null;
    throw error;
  }
}

/** A question, with what only the builder needs to know of it. */
export interface Question {
  prediction: Prediction;
  margins: Margins;
  /** Its words with any two dollars as a formula. Answer files name a version that was taken from these. */
  versionWords: Inline[];
}

/** "@predict KIND [ARGUMENT]: question" */
export function questionOf(
  { line, argument }: Directive,
  optionLines: Directive[],
  at: FocusedFrame,
  key: string,
): Question {
  const [, head, text] = required(
    /^([^:]*):\s*(\S.*)$/.exec(argument),
    'a prediction is a kind and a question, as in “@predict shares: Who gets one?”.',
  );
  const { margins, ...answering } = answeringOf(head, optionLines, at);
  if (answering.kind === 'choice' && answering.options.length < 2)
    throw new LabError('this prediction has fewer than two options.');
  const prose: Prose = { kind: 'prose', line, text };
  const question = inlinesOf(renderProse(prose, at));
  return {
    prediction: { key, question, ...answering },
    margins,
    versionWords: withoutPrices(prose, at) ?? question,
  };
}
