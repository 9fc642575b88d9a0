import type { Found, SearchResult } from '../../../shared/frames/overview.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { LabelledTrace } from './trace.ts';

const MOST_MATCHES = 6;

/** Without case or accents. */
function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

const plainLists = new WeakMap<string[], string[]>();

/** Whole names first, then those that begin with the text, then those that contain it. */
function find(labels: string[], text: string): Found {
  const names = plainLists.get(labels) ?? labels.map(plain);
  plainLists.set(labels, names);
  const ranks: number[][] = [[], [], []];
  names.forEach((name, index) => {
    const at = name.indexOf(text);
    if (at >= 0) ranks[name === text ? 0 : at === 0 ? 1 : 2].push(index);
  });
  return {
    matches: ranks
      .flatMap((rank) => rank.slice(0, MOST_MATCHES))
      .slice(0, MOST_MATCHES)
      .map((index) => ({ index, label: labels[index] })),
    total: ranks.reduce((total, { length }) => total + length, 0),
  };
}

/** "#5" is the fifth arrival, as in a lesson. */
export function search({ offline, online }: LabelledTrace, input: Checked<'search'>): SearchResult {
  const text = plain(input.text.trim());
  const arrivals = find(online, text);
  const index = /^#[\d,]+$/.test(text) ? Number(text.replace(/\D/g, '')) - 1 : -1;
  const isByNumber = arrivals.total === 0 && index in online;
  return {
    vertices: find(offline, text),
    arrivals: isByNumber ? { matches: [{ index, label: online[index] }], total: 1 } : arrivals,
  };
}
