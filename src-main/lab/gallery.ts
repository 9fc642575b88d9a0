import adAuction from '../../examples/ad-auction.json' with { type: 'json' };
import balanceFalls from '../../examples/balance-falls.json' with { type: 'json' };
import dummy from '../../examples/dummy.json' with { type: 'json' };
import firstRun from '../../examples/first-run.json' with { type: 'json' };
import gap from '../../examples/gap.json' with { type: 'json' };
import greedyHalf from '../../examples/greedy-half.json' with { type: 'json' };
import rising from '../../examples/rising.json' with { type: 'json' };
import tour from '../../examples/tour.json' with { type: 'json' };
import triangle from '../../examples/triangle.json' with { type: 'json' };
import { LabError } from '../../shared/basics/errors.ts';
import type { ExampleInfo } from '../../shared/studies/gallery.ts';
import type { Instance } from '../../shared/run/instance.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/run/settings.ts';
import { quoted } from '../../shared/run/words.ts';
import { parseOwnJson } from '../formats/json/own.ts';

interface Example extends ExampleInfo {
  json: object;
  /** Settings, such as a seed, under which the example shows what its description says. */
  settings?: Partial<Settings>;
}

const EXAMPLES: Example[] = [
  {
    name: 'first-run',
    title: 'First run',
    watch:
      'The whole proof in five arrivals: uneven shares, two kinds of reset, a disposal and a loss.',
    json: firstRun,
    settings: { seed: 2 },
  },
  {
    name: 'tour',
    title: 'First tour',
    watch: 'Every phase once over: shared arrivals, a tournament and an edge disposed of for free.',
    json: tour,
    settings: { seed: 8 },
  },
  {
    name: 'greedy-half',
    title: 'Greedy held to 1/2',
    watch: 'Greedy commits v1 to a, and v2 can only use a. Switch to Multiway to see it hedge.',
    json: greedyHalf,
    settings: { algorithm: 'greedy' },
  },
  {
    name: 'triangle',
    title: 'The triangle',
    watch:
      'Each arrival sees one vertex fewer. D ends at exactly Γ · OPT, and P nears it as the triangle grows.',
    json: triangle,
  },
  {
    name: 'rising',
    title: 'Rising weights',
    watch:
      'Each arrival outbids the last, so held edges are disposed of and the step functions grow stairs.',
    json: rising,
  },
  {
    name: 'gap',
    title: 'A gap and a reset',
    watch:
      'The light v2 takes a share of a. Above its weight y stands still, while α pays for the reset.',
    json: gap,
  },
  {
    name: 'dummy',
    title: 'The dummy wins',
    watch:
      'After a heavy match, a light arrival is hardly worth a share. The dummy takes the rest, and wins.',
    json: dummy,
  },
  {
    name: 'balance-falls',
    title: 'Edge weights break Balance',
    watch:
      'Balance lets a vertex win only once, so two light arrivals shut out two heavy ones. Switch to Multiway to compare.',
    json: balanceFalls,
    settings: { algorithm: 'balance' },
  },
  {
    name: 'ad-auction',
    title: 'A small ad auction',
    watch: 'Five shops bid on ten searches, and each pays only for the best one that it gets.',
    json: adAuction,
  },
];

export function exampleList(): ExampleInfo[] {
  return EXAMPLES.map(({ name, title, watch }) => ({ name, title, watch }));
}

export function example(wanted: string): { title: string; instance: Instance; settings: Settings } {
  const found = EXAMPLES.find(({ name }) => name === wanted);
  if (!found) {
    throw new LabError(
      `There is no example called ${quoted(wanted)}. Choose from ${EXAMPLES.map(({ name }) => name).join(', ')}.`,
    );
  }
  return {
    title: found.title,
    instance: parseOwnJson(JSON.stringify(found.json)),
    settings: { ...DEFAULT_SETTINGS, ...found.settings },
  };
}

/** What New starts from: an empty grid to type into. */
export const BLANK: Instance = {
  offline: ['a', 'b', 'c'],
  online: ['v1', 'v2', 'v3'].map((label) => ({ label, edges: [] })),
};
