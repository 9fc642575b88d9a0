import katex, { type KatexOptions } from 'katex';
import { LabError } from '../basics/errors.ts';
import { TEXT_LIMITS } from '../basics/limits.ts';

interface Token {
  text: string;
}

/** The part of KaTeX's macro expander that is watched. Its own limit counts expansions, and not their size. */
interface Expander {
  macros: { get: (name: string) => unknown };
  _getExpansion: (name: string) => { tokens: Token[] } | null | undefined;
  consumeArgs: (count: number, delimiters?: string[][]) => Token[][];
  expandNextToken: () => Token;
}

/** Gives a formula's tree, without typesetting it. KaTeX's types leave it out. */
const { __parse: parse } = katex as unknown as {
  __parse: (tex: string, options: object) => unknown;
};

/** KaTeX's own macros are shorter than this, unless they pass on a user's text. */
const BUILT_IN_TOKENS = 200;

/** How many tokens a macro adds by using its arguments more than once. */
function repeatedTokens(body: Token[], args: Token[][]): number {
  const used = new Set<string>();
  let count = 0;
  // A body is stored backwards, so an argument's number comes before its #.
  body.forEach(({ text }, index) => {
    if (body[index + 1]?.text !== '#') return;
    if (used.has(text)) count += args[Number(text) - 1]?.length ?? 0;
    used.add(text);
  });
  return count;
}

/** Stops a macro before it makes the text that would pass the limit. */
function limitGrowth(expander: Expander, room: number): void {
  const getExpansion = expander._getExpansion.bind(expander);
  const consumeArgs = expander.consumeArgs.bind(expander);
  const spend = (tokens: number): void => {
    if ((room -= tokens) < 0) throw new LabError('its macros make it too long');
  };
  let body: Token[] = [];
  expander._getExpansion = (name) => {
    body = [];
    const expansion = getExpansion(name);
    body = expansion?.tokens ?? [];
    const isUsers = typeof expander.macros.get(name) === 'object';
    spend(isUsers ? body.length : Math.max(0, body.length - BUILT_IN_TOKENS));
    return expansion;
  };
  expander.consumeArgs = (count, delimiters) => {
    const args = consumeArgs(count, delimiters);
    spend(repeatedTokens(body, args));
    return args;
  };
}

/** KaTeX makes as many columns as alignat asks for, used or not. It ends each argument with "EOF". */
function limitColumns(expander: Expander): void {
  const expandNextToken = expander.expandNextToken.bind(expander);
  let opening = '';
  expander.expandNextToken = () => {
    const token = expandNextToken();
    if (token.text === '\\begin') opening = '';
    if (opening.length < 30) opening += token.text;
    if (/^\\begin([a-z]*\\|align(ed)?at\*?EOF(\d{3}|\d*\\))/.test(opening))
      throw new LabError('\\begin takes a plain name, and alignat at most 99 columns');
    return token;
  };
}

/** `loc` leads back to the lexer, and is no part of the tree. */
function isDeeperThan(part: unknown, levels: number): boolean {
  if (typeof part !== 'object' || part === null) return false;
  const left = 'type' in part ? levels - 1 : levels;
  return (
    left < 0 ||
    Object.entries(part).some(([key, inner]) => key !== 'loc' && isDeeperThan(inner, left))
  );
}

/** Throws unless a user's formula can be typeset, and within the limits. The message is a clause. */
export function checkTex(tex: string, options: KatexOptions): void {
  const { formulaLength, formulaDepth, macroGrowth, macroTokens } = TEXT_LIMITS;
  if (tex.length > formulaLength) throw new LabError(`it has over ${formulaLength} characters`);
  const watch = (expander: Expander): string => {
    limitGrowth(expander, Math.min(macroGrowth * tex.length, macroTokens));
    limitColumns(expander);
    // The token that is being fetched at this moment is not watched, so it must be none of the formula's.
    return '\\relax';
  };
  const tooDeep = new LabError(`it is nested more than ${formulaDepth} deep`);
  try {
    const macros = { ...options.macros, '\\watched': watch };
    if (isDeeperThan(parse(`\\watched ${tex}`, { ...options, macros }), formulaDepth))
      throw tooDeep;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep : error;
  }
  katex.renderToString(tex, options);
}
