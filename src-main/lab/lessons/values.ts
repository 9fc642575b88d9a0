import { LabError } from '../../../shared/basics/errors.ts';
import type { BandAges, BandCharge, BandCurves, LevelProof } from '../../../shared/frames/level.ts';
import { num } from '../../../shared/basics/numbers.ts';

import { failures } from '../../../shared/run/settings.ts';
import type { Totals } from '../../../shared/run/step.ts';
import { resetChance } from '../../engine/analysis/analysis.ts';
import { alphaArea, alphaSplit, primalArea } from '../../engine/matcher/areas.ts';
import { levelProof } from '../frames/level.ts';
import {
  type FocusedFrame,
  numberIn,
  oneOf,
  required,
  vertexNamed,
  wordsOf,
} from './focused-frame.ts';
import { OF_NUMBER, OF_THEORY } from './theory-values.ts';

type Value = number | string;

const gammaOf = ({ frame }: FocusedFrame): number => frame.guarantee.gamma;
const totals = ({ reader, frame }: FocusedFrame): Totals =>
  reader.totalsBefore(frame.position.arrival + 1);
const alphaAfter = (at: FocusedFrame): number => alphaArea(at.bands('after'), gammaOf(at));
const dualGain = ({ step }: FocusedFrame): number =>
  step.account.alphaBelow + step.account.alphaAbove + step.beta;
const fall = (at: FocusedFrame, height: 'y' | 'alpha'): number =>
  at.band('before')[height] - at.band('after')[height];

function proofAt(at: FocusedFrame): LevelProof {
  const { reader, frame, neighbour, level } = at;
  return levelProof(
    reader,
    { ...frame.position, phase: 'account' },
    { vertex: neighbour.vertex, level },
  );
}

const curvesAt = (at: FocusedFrame): BandCurves =>
  required(proofAt(at).curves, `${at.frame.settings.algorithm} has no curves f and a.`);

const chargeAt = (at: FocusedFrame): BandCharge =>
  required(proofAt(at).charge, `${at.frame.settings.algorithm} does not track the charge.`);

const luckAt = (at: FocusedFrame): BandAges['luck'] => (proofAt(at).ages ?? chargeAt(at)).luck;

/** Of the run. Totals count the current arrival, whatever the phase. */
const OF_RUN: Record<string, (at: FocusedFrame) => Value> = {
  ...OF_THEORY,
  gamma: gammaOf,
  failing: ({ frame }) => failures(frame.guarantee),
  m: ({ analysis }) => analysis.m,
  p: ({ frame }) => frame.settings.p,
  arrival: ({ step }) => step.label,
  winner: ({ step }) =>
    step.neighbours.find(({ vertex }) => vertex === step.winner)?.label ?? 'the dummy',
  gain: ({ step }) => step.gain,
  beta: ({ step }) => step.beta,
  'dummy-share': ({ step }) => step.dummyShare,
  'real-share': ({ step }) => 1 - step.dummyShare,
  P: (at) => totals(at).primal,
  D: (at) => totals(at).dual,
  OPT: (at) => totals(at).optimum,
  value: (at) => totals(at).value,
  'gamma-OPT': (at) => gammaOf(at) * totals(at).optimum,
  'P/OPT': (at) => totals(at).primal / totals(at).optimum,
  'value/OPT': (at) => totals(at).value / totals(at).optimum,
  'delta-P': ({ step }) => step.account.primalGain,
  'delta-D': dualGain,
  'delta-alpha': (at) => dualGain(at) - at.step.beta,
  'delta-D-below': ({ step }) => step.account.alphaBelow + step.account.betaBelow,
  'delta-D-above': ({ step }) => step.account.alphaAbove + step.account.betaAbove,
};

/** Of a vertex, and for some of them a level: {{name}}, {{name VERTEX}} or {{name VERTEX LEVEL}}. */
const OF_VERTEX: Record<string, (at: FocusedFrame) => Value> = {
  vertex: ({ label }) => label,
  weight: ({ neighbour }) => neighbour.weight,
  'gamma-weight': (at) => gammaOf(at) * at.neighbour.weight,
  share: ({ neighbour }) => neighbour.share,
  held: ({ reader, vertex, frame }) =>
    reader.heldBefore(vertex, frame.position.arrival + 1)?.weight ?? 0,
  'held-before': ({ neighbour }) => neighbour.heldBefore?.weight ?? 0,
  primal: (at) => primalArea(at.bands('after')),
  alpha: alphaAfter,
  'alpha-before': (at) => alphaArea(at.bands('before'), gammaOf(at)),
  'alpha-above': (at) => alphaSplit(at.bands('after'), gammaOf(at), at.neighbour.weight).above,
  cover: (at) => alphaAfter(at) + at.step.beta,
  opening: ({ neighbour }) => neighbour.opening,
  offer: (at) => gammaOf(at) * at.neighbour.weight - alphaAfter(at),
  'reset-chance': ({ analysis, neighbour }) => resetChance(analysis, neighbour.share),
  draws: ({ contender }) => contender.multiplicity,
  losing: ({ contender }) => contender.entries.map((entry) => `(1 − ${num(entry, 5)})`).join(''),
  desired: ({ contender }) =>
    required(contender.desired, 'only the multiway selector has desired chances.'),
  strength: ({ contender }) => required(contender.strength, 'this contender drew no strength.'),
  level: ({ level }) => level,
  y: (at) => at.band('after').y,
  'y-before': (at) => at.band('before').y,
  'y-fall': (at) => fall(at, 'y'),
  'alpha-at': (at) => at.band('after').alpha,
  'alpha-at-before': (at) => at.band('before').alpha,
  'alpha-fall': (at) => fall(at, 'alpha'),
  'beta-part': (at) => proofAt(at).gains.beta,
  cost: (at) => proofAt(at).gains.alpha,
  refund: (at) => -proofAt(at).gains.beta,
  spare: (at) => proofAt(at).gains.spare,
  streak: (at) => curvesAt(at).streak,
  room: (at) => curvesAt(at).here.room,
  drop: (at) => curvesAt(at).here.drop,
  luck: (at) => luckAt(at).after,
  'luck-before': (at) => luckAt(at).before,
  'luck-with-resets': (at) => chargeAt(at).luck.withResets,
  'dual-part': (at) => fall(at, 'alpha') + proofAt(at).gains.beta,
};

export const VALUES_BY_ARGUMENT = {
  none: Object.keys(OF_RUN),
  vertex: Object.keys(OF_VERTEX),
  number: Object.keys(OF_NUMBER),
};
export const VALUE_NAMES = Object.values(VALUES_BY_ARGUMENT).flat();

/** A name in a fixed table, with arguments. It is looked up, and never run as code. */
export function evaluate(expression: string, at: FocusedFrame): Value {
  const [word, first, second, ...extra] = wordsOf(expression);
  const name = oneOf(VALUE_NAMES, word, 'a live value');
  const takes = name in OF_RUN ? 0 : name in OF_NUMBER ? 1 : 2;
  if (extra.length > 0 || [first, second][takes] !== undefined)
    throw new LabError(`{{${name}}} takes at most ${takes} arguments.`);

  if (takes === 0) return OF_RUN[name](at);
  if (takes === 1)
    return OF_NUMBER[name](at, name === 'W' && first === '-1' ? -1 : numberIn(first, 1000));
  if (first === undefined) return OF_VERTEX[name](at);
  return OF_VERTEX[name](
    at.about(
      vertexNamed(at.reader, first),
      second === undefined ? undefined : at.placeLevel(numberIn(second)),
    ),
  );
}

/** Ratios get the four decimals that tell them apart, and what is 0 but for rounding is 0. */
export function written(expression: string, at: FocusedFrame): string {
  const value = evaluate(expression, at);
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) throw new LabError(`{{${expression.trim()}}} has no value here.`);
  const isRounding =
    /offer|opening|part|fall|above/.test(expression) &&
    Math.abs(value) < 1e-12 * Math.min(1, at.reader.header().heaviest);
  return isRounding ? '0' : num(value, value < 1 ? 5 : 4);
}
