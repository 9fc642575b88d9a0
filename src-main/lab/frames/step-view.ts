import { greatest, range } from '../../../shared/basics/arrays.ts';
import type { Neighbour, StepView } from '../../../shared/frames/frame.ts';
import type { RunHeader, RunReader } from '../../../shared/run/run-reader.ts';
import { DUMMY, type Offer } from '../../../shared/run/step.ts';
import { resetChance } from '../../engine/analysis/analysis.ts';
import { atLeast } from '../../engine/audit.ts';
import { alphaArea } from '../../engine/matcher/areas.ts';
import type { Books } from '../../engine/matcher/books/books.ts';
import { booksOf } from '../../engine/matcher/books/books-of.ts';
import type { Current, Found } from './lanes.ts';

const CURVE_PIECES = 24;

/** Evenly spaced, and exactly through the marked shares. */
function offerCurve(books: Books, offer: Offer, marked: number[]): [number, number][] {
  const shares = new Set([...range(CURVE_PIECES + 1).map((k) => k / CURVE_PIECES), ...marked]);
  return [...shares]
    .sort((left, right) => left - right)
    .map((share) => [share, books.offerAt(offer, share).value]);
}

function neighbourViews(
  reader: RunReader,
  header: RunHeader,
  { edges, summary }: Current,
  found: Found[],
): Neighbour[] {
  const { analysis, guarantee } = header;
  const { arrival, shares } = summary;
  const offers = reader.offers(arrival);
  const books = analysis && booksOf(analysis);
  const kinks = analysis?.resetRate ? [1 / analysis.resetRate] : [];
  const byVertex = new Map(found.map((one) => [one.vertex, one]));

  return edges.flatMap(({ vertex, weight }) => {
    const before = byVertex.get(vertex);
    if (!before) return [];
    const { label, bands, held } = before;
    const alphaBefore = alphaArea(bands, guarantee.gamma);
    const share = shares.find((part) => part.vertex === vertex)?.share ?? 0;
    const offer = offers.find((candidate) => candidate.vertex === vertex);
    const hasLevelsAbove = (bands.at(-1)?.upTo ?? 0) > weight;
    return {
      vertex,
      weight,
      label,
      heldBefore: held,
      alphaBefore,
      opening: guarantee.gamma * weight - alphaBefore,
      share,
      barStart: shares.reduce(
        (start, part) => (part.vertex < vertex ? start + part.share : start),
        0,
      ),
      curve: books && offer ? offerCurve(books, offer, [...kinks, share]) : [],
      resetChance: analysis && hasLevelsAbove ? resetChance(analysis, share) : 0,
    };
  });
}

export function stepView(
  reader: RunReader,
  header: RunHeader,
  current: Current,
  found: Found[],
): StepView {
  const { beta, dummyShare, selection, gain, account, shares } = current.summary;
  const dualGain = account.alphaBelow + account.alphaAbove + beta;
  return {
    label: current.label,
    degree: current.edges.length,
    sharers: shares.length,
    neighbours: neighbourViews(reader, header, current, found),
    beta,
    dummyShare,
    ...selection,
    ...(selection.stretches && {
      stretches: selection.stretches.filter(({ vertex }) =>
        found.some((lane) => lane.vertex === vertex),
      ),
    }),
    contenders: selection.contenders.map((contender) => ({
      ...contender,
      label: contender.vertex === DUMMY ? 'dummy' : reader.offlineLabel(contender.vertex),
    })),
    gain,
    account,
    surplus: account.primalGain - dualGain,
    balanced: atLeast(
      account.primalGain,
      dualGain,
      greatest(current.edges.map(({ weight }) => weight)),
    ),
  };
}
