import type { Analysis } from '../../../shared/analysis.ts';
import { LabError } from '../../../shared/errors.ts';
import { num } from '../../../shared/numbers.ts';
import { parametersSchema } from '../../../shared/schemas.ts';
import type { Totals } from '../../../shared/step.ts';
import {
  a,
  f,
  independentAnalysis,
  multiwayAnalysis,
  resetChance,
  term,
  TWO_WAY_QUALITY,
  twoWayAnalysis,
} from '../../engine/analysis/analysis.ts';
import { resetRateBound } from '../../engine/analysis/certificate.ts';
import { entryCorrelations } from '../../engine/analysis/correlation.ts';
import { bestChoice } from '../../engine/analysis/parameter-search.ts';
import { QUALITY_CEILING } from '../../engine/analysis/two-way-limit.ts';
import { winChance } from '../../engine/analysis/win-distribution.ts';
import { alphaArea, alphaSplit, primalArea } from '../../engine/matcher/areas.ts';
import { type Moment, numberIn, oneOf, required, vertexNamed, wordsOf } from './moment.ts';

type Value = number | string;

const gammaOf = ({ frame }: Moment): number => frame.guarantee.gamma;
const totals = ({ reader, frame }: Moment): Totals =>
  reader.totalsBefore(frame.position.arrival + 1);
const alphaAfter = (at: Moment): number => alphaArea(at.bands('after'), gammaOf(at));
const dualGain = ({ step }: Moment): number =>
  step.account.alphaBelow + step.account.alphaAbove + step.beta;
const fall = (at: Moment, height: 'y' | 'alpha'): number =>
  at.band('before')[height] - at.band('after')[height];

/** β_j's part at one level: by (22), the share times what that level adds to the offer. */
function betaAtLevel(at: Moment): number {
  const { share, weight } = at.neighbour;
  return share * (at.band('after').alpha - (at.level > weight ? gammaOf(at) : 0));
}

/** Of the run. Totals count the current arrival, whatever the phase. */
const OF_RUN: Record<string, (at: Moment) => Value> = {
  gamma: gammaOf,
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
  'rate-bound': ({ analysis }) => resetRateBound(analysis),
  'two-way-quality': () => TWO_WAY_QUALITY,
  'two-way-gamma': () => twoWayAnalysis().gamma,
  'two-way-ceiling': () => twoWayAnalysis(QUALITY_CEILING).gamma,
  'independent-gamma': () => independentAnalysis().gamma,
};

/** Of a vertex, and for some of them a level: {{name}}, {{name VERTEX}} or {{name VERTEX LEVEL}}. */
const OF_VERTEX: Record<string, (at: Moment) => Value> = {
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
  'beta-part': betaAtLevel,
  'dual-part': (at) => fall(at, 'alpha') + betaAtLevel(at),
};

function whole(number: number): number {
  if (Number.isInteger(number)) return number;
  throw new LabError(`${number} is not a whole number.`);
}

function bestFor(m: number): Analysis & { p: number } {
  const { error } = parametersSchema.shape.m.safeParse(m);
  if (error) throw new LabError(error.issues[0].message);
  const { p } = bestChoice(m);
  return { ...multiwayAnalysis({ m, p }), p };
}

/** Of one number: {{name NUMBER}}. */
const OF_NUMBER: Record<string, (at: Moment, number: number) => number> = {
  F: ({ analysis }, n) => term(analysis.F, analysis.tailRatio, whole(n)),
  'F-independent': ({ analysis }, n) => (1 - 1 / analysis.m) ** n,
  f: ({ analysis }, x) => f(analysis, x),
  'f-independent': (_, x) => f(independentAnalysis(), x),
  'f-squared': ({ analysis }, x) => f(analysis, x) ** 2,
  a: ({ analysis }, x) => a(analysis, x),
  W: ({ frame }, score) => winChance(whole(score), frame.settings),
  correlation: ({ frame }, distance) =>
    required(
      entryCorrelations(frame.settings, whole(distance)).at(-1),
      'a distance is at least 1.',
    ),
  'best-p': (_, m) => bestFor(m).p,
  'best-gamma': (_, m) => bestFor(m).gamma,
  'best-bound': (_, m) => resetRateBound(bestFor(m)),
  'best-room': (_, m) => resetRateBound(bestFor(m)) - m,
};

export const VALUE_NAMES = [OF_RUN, OF_VERTEX, OF_NUMBER].flatMap((table) => Object.keys(table));

/** A name in a fixed table, with arguments. It is looked up, and never run as code. */
export function evaluate(expression: string, at: Moment): Value {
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
    at.about(vertexNamed(at.reader, first), second === undefined ? undefined : numberIn(second)),
  );
}

/** Ratios get the four decimals that tell them apart, and what is 0 but for rounding is 0. */
export function written(expression: string, at: Moment): string {
  const value = evaluate(expression, at);
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) throw new LabError(`{{${expression.trim()}}} has no value here.`);
  const isRounding =
    /offer|opening|part|fall|above/.test(expression) &&
    Math.abs(value) < 1e-12 * Math.min(1, at.reader.header().heaviest);
  return isRounding ? '0' : num(value, value < 1 ? 5 : 4);
}
