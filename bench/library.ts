import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { range } from '../shared/basics/arrays.ts';
import { type Algorithm, ALGORITHMS } from '../shared/run/algorithms.ts';
import { grouped } from '../shared/run/words.ts';
import { inTurn, PURPOSE } from '../src-main/engine/coins.ts';
import { createMatcher, type Matcher, refute, worstCase } from '../src-main/library/index.ts';
import { report } from './tools.ts';

const OFFLINE = range(2000).map((vertex) => `u${vertex}`);
const DEGREE = 10;
const WEIGHTS = 4;
const SHORT = 20_000;

/** Processor time, which other work on the machine moves less than the clock's. */
function secondsFor(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Each arrival is made as it is needed, so that the stream itself takes no memory. */
function feed(matcher: Matcher, arrivals: number): void {
  const random = inTurn(1, PURPOSE.generator);
  for (let id = 0; id < arrivals; id++) {
    const weights: Record<string, number> = {};
    for (let edge = 0; edge < DEGREE; edge++)
      weights[OFFLINE[Math.floor(random() * OFFLINE.length)]] = Math.ceil(random() * WEIGHTS);
    matcher.arrive({ id, weights });
  }
}

export function streaming(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const stream = (algorithm: Algorithm, arrivals: number): { seconds: number; heap: number } => {
    const matcher = createMatcher(OFFLINE, { algorithm });
    const seconds = secondsFor(() => feed(matcher, arrivals));
    collect();
    const heap = process.memoryUsage().heapUsed;
    // It must still be alive when the heap is measured.
    feed(matcher, 1);
    return { seconds, heap };
  };
  for (const algorithm of ALGORITHMS) {
    stream(algorithm, SHORT);
    const [short, long] = [SHORT, 10 * SHORT].map((arrivals) => stream(algorithm, arrivals));
    report(
      `createMatcher, ${algorithm}`,
      `${grouped(Math.round(SHORT / short.seconds))} arrivals a second; ten times as many take ` +
        `${(long.seconds / short.seconds).toFixed(1)}× the time and ${((long.heap - short.heap) / 1e6).toFixed(2)} MB more`,
    );
  }
}

export function searches(): void {
  const SEARCHES = {
    'worstCase, 8 × 8': () => worstCase({ offline: 8, online: 8 }),
    'refute, two-way': () => refute('two-way'),
    'refute, multiway': () => refute('multiway'),
  };
  for (const [name, search] of Object.entries(SEARCHES))
    report(name, `${secondsFor(search).toFixed(1)} s`);
}
