/**
 * Every figure that a lesson can name, with what it is drawn from: the run, the curves of Lemma 6.2,
 * the selector's theory, or the results past the paper.
 */
export const FIGURE_SOURCES = {
  phase: 'run',
  slack: 'run',
  level: 'run',
  price: 'run',
  streak: 'run',
  solutions: 'curves',
  drop: 'curves',
  'reset-limit': 'curves',
  promise: 'theory',
  toss: 'theory',
  mixing: 'theory',
  'two-rounds': 'theory',
  chord: 'theory',
  splitting: 'theory',
  inherits: 'theory',
  'never-win': 'theory',
  'f-and-a': 'theory',
  process: 'theory',
  correlation: 'theory',
  tournament: 'theory',
  'gamma-by-m': 'theory',
  'two-way': 'theory',
  puzzle: 'theory',
  entries: 'theory',
  witnesses: 'theory',
  products: 'theory',
  rivals: 'theory',
  supply: 'theory',
  drawn: 'theory',
  poisson: 'theory',
  cuts: 'theory',
  gap: 'theory',
  'gap-mixture': 'theory',
  'independent-ratio': 'theory',
  ratio: 'theory',
  'ratio-sum': 'theory',
  'rate-by-m': 'theory',
  triangles: 'theory',
  pairs: 'theory',
  ladder: 'beyond',
  'three-states': 'beyond',
  worth: 'beyond',
  'gap-cost': 'beyond',
  states: 'beyond',
  tails: 'beyond',
  'tracked-by-m': 'beyond',
} as const;

export type FigureName = keyof typeof FIGURE_SOURCES;
export const FIGURE_NAMES = Object.keys(FIGURE_SOURCES) as FigureName[];

/** The names of the figures that are drawn from one source. */
export type DrawnFrom<Source extends (typeof FIGURE_SOURCES)[FigureName]> = {
  [Name in FigureName]: (typeof FIGURE_SOURCES)[Name] extends Source ? Name : never;
}[FigureName];

/** Such a figure is drawn with the lanes. */
export function isOfTheRun(figure: FigureName): boolean {
  return FIGURE_SOURCES[figure] === 'run';
}
