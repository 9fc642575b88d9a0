import { byText } from './by-text.ts';
import { statement } from './statement.ts';

export interface GlossaryEntry {
  tex: string;
  /** The symbol in plain text, for a tooltip. */
  plain: string;
  meaning: string;
  /** Finds it in a formula from which the names of TeX's other commands have been taken out. */
  pattern: RegExp;
}

const entry = (tex: string, plain: string, pattern: RegExp, meaning: string): GlossaryEntry => ({
  tex,
  plain,
  pattern,
  meaning,
});

export const GLOSSARY: GlossaryEntry[] = [
  entry('\\Gamma', 'Γ', /Γ/, 'the competitive ratio that is being proved'),
  entry('w_{ij}', 'wᵢⱼ', /w_/, 'the weight of the edge from offline vertex i to arrival j'),
  entry('w', 'w', /\bw\b/, 'a weight level'),
  entry(
    'y_i(w)',
    'yᵢ(w)',
    /\by(\b|_i)/,
    'an upper bound on the chance that i has no match of weight w or more (for Balance, only under vertex weights)',
  ),
  entry(
    '\\alpha_i(w)',
    'αᵢ(w)',
    /α_\w\(w\)/,
    'the part of Γ at level w that the dual has not yet paid to i',
  ),
  entry(
    '\\alpha_i',
    'αᵢ',
    /α(?!_\w\(w\))/,
    'the price, or dual variable, of offline vertex i: the area between Γ and αᵢ(w)',
  ),
  entry('\\beta_j', 'βⱼ', /β/, 'the price, or dual variable, of arrival j'),
  entry('s_i', 'sᵢ', /\bs(\b|_)/, 'the share of the arrival that i gets (the paper’s pᵢ)'),
  entry(
    'P',
    'P',
    /\bP(\b|_)/,
    'the primal value, the area above y: where y is a bound, the mean over all coins is at least this',
  ),
  entry('D', 'D', /\bD\b/, 'the dual value: the sum of every α and β'),
  entry('\\mathrm{OPT}', 'OPT', /OPT/, 'the heaviest matching in hindsight'),
  entry('\\Delta', 'Δ', /Δ[\s{]*[PDαy]/, 'the change that one arrival makes'),
  entry('\\Delta F', 'ΔF(n)', /Δ[\s^{}\d]*F/, 'the difference F(n + 1) − F(n)'),
  entry('m', 'm', /\bm\b/, 'how many draws the selector chooses from'),
  entry('n', 'n', /\bn\b/, 'a count of consecutive draws of one vertex'),
  entry('N', 'N', /\bN\b/, 'a Poisson count of draws, with mean m·x'),
  entry('k', 'k', /(\b|_)k\b/, 'an index in a win sequence'),
  entry('p', 'p', /\bp\b/, 'the chance that the coin behind an entry of a win sequence fires'),
  entry('x', 'x', /\bx\b/, 'the shares taken at a level since its last reset'),
  entry('c', 'c', /\bc\b/, 'the bound carried over from before the last reset'),
  entry('F(n)', 'F(n)', /\bF\b/, 'the bound on losing every round, after n consecutive draws'),
  entry(
    'f(x)',
    'f(x)',
    /\bf\b/,
    'the bound on losing every round, after consecutive shares that add up to x',
  ),
  entry('a(x)', 'a(x)', /\ba\b/, 'the dual’s counterpart of f, which starts at Γ'),
  entry('r', 'r', /\br\b/, 'the reset rate'),
  entry('z', 'z', /\bz\b/, 'the charge: how many entries since the coin last fired'),
  entry('\\mu', 'μ', /μ/, 'for each charge, the chance of that charge and of no win yet'),
  entry('\\pi', 'π', /π/, 'the distribution of the charge when nothing is known about it'),
  entry('A', 'A', /\bA\b/, 'what each charge is worth to the dual: αᵢ(w) is μ times A'),
  entry('K', 'K', /\bK\b/, 'what an entry that counts, and loses, does to μ'),
  entry('T', 'T', /\bT\b/, 'what an entry spent on a lighter arrival does to μ'),
  entry('\\gamma', 'γ', /γ/, 'the quality of a two-way selector'),
];

export const LOG_CONCAVE = statement('Its logarithm is concave')`
  Over equal steps, such a function never keeps a larger fraction of its value than it did on the
  step before. For the sequence $F$, this says that $F(n + 1)/F(n)$ never rises. An exponential is
  the borderline case: it always keeps the same fraction.`;

const GREEK: Record<string, string> = {
  Gamma: 'Γ',
  gamma: 'γ',
  alpha: 'α',
  beta: 'β',
  Delta: 'Δ',
  mu: 'μ',
  pi: 'π',
};

/** The plain words for each symbol in a formula, one to a line. */
export const explainSymbols = byText((tex): string | undefined => {
  const bare = tex
    .replace(/\\(text|term|begin|end)\{[^}]*\}|\\mathcal(\s\w|\{\w\})/g, ' ')
    .replace(/\\([A-Za-z]+)/g, (_, name: string) => GREEK[name] ?? ' ');
  const lines = GLOSSARY.filter(({ pattern }) => pattern.test(bare)).map(
    ({ plain, meaning }) => `${plain}: ${meaning}`,
  );
  return lines.length > 0 ? lines.join('\n') : undefined;
});
