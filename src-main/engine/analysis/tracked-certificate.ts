import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Certificate, Condition } from '../../../shared/plots/certificate.ts';
import { certificateOf } from './certificate.ts';
import { type Interval, Intervals } from './intervals.ts';
import { trackedMargins } from './tracked-conditions.ts';
import { encloseTracked } from './tracked-enclosure.ts';
import { neverWinChances } from './win-distribution.ts';

/** Bits, tried in turn. (H2) is of the order of (1 − p)⁵⁸, so a p next to 1 needs the last. */
const PRECISIONS = [256, 1024, 4096];
const GAMMA_PLACES = 20;

type Proof = Required<Pick<Certificate, 'gamma' | 'gammaBounds' | 'conditions'>>;

function decide(math: Intervals, name: string, margins: Interval[]): Condition {
  const least = margins.reduce((left, right) => math.min(left, right));
  const n = margins.findIndex(({ lower }) => lower === least.lower);
  const holds = least.lower >= 0n;
  return {
    name,
    holds,
    margin: math.approximate(least),
    where: margins.length > 1 ? `n = ${n}` : '',
    exact: true,
    ...(!holds && least.upper >= 0n && { undecided: true }),
  };
}

/** (H1) to (H3) and Γ, in intervals. A sign that no precision settles counts as a failure. */
export function proveTracked(parameters: Parameters, [bits, ...finer] = PRECISIONS): Proof {
  const math = new Intervals(bits);
  const terms = encloseTracked(math, parameters);
  const conditions = Object.entries(trackedMargins(math, terms)).map(([name, margins]) =>
    decide(math, name, margins),
  );
  if (finer.length > 0 && conditions.some(({ undecided }) => undecided)) {
    return proveTracked(parameters, finer);
  }
  return {
    gamma: math.approximate(terms.gamma),
    gammaBounds: math.toDecimals(terms.gamma, GAMMA_PLACES),
    conditions,
  };
}

export function certifyTracked({ m, p }: Parameters): Certificate {
  const { gamma, gammaBounds, conditions } = proveTracked({ m, p });
  const F = neverWinChances({ m, p });
  return { ...certificateOf({ m, p }, { gamma, F }, conditions), gammaBounds };
}
