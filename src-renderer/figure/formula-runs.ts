import { byText } from '../text/by-text.ts';
import { explainSymbols } from '../text/glossary.ts';

/** A stretch of a figure's text in one face, at one height. */
interface Run {
  text: string;
  class: string;
  isLowered: boolean;
}

const DROP = 3;

function mathRuns(formula: string): Run[] {
  return (formula.match(/_\{\w+\}|_\w|OPT|[A-Za-zα-ω]|[^A-Za-zα-ω_]+/g) ?? []).map((token) => ({
    text: token.replace(/[_{}]/g, ''),
    class: /^_?\{?[A-Za-zα-ω]{1,2}\}?$/.test(token) ? 'math' : 'math upright',
    isLowered: token.startsWith('_'),
  }));
}

/** Text with $maths$ in it, as runs. `shift` moves a run down from the one before. */
export const formulaRuns = byText((text) => {
  const parts = text.split('$');
  const runs = parts
    .flatMap((part, index): Run[] =>
      index % 2 === 1 ? mathRuns(part) : [{ text: part, class: '', isLowered: false }],
    )
    .filter((run) => run.text !== '');
  return {
    tip: explainSymbols(parts.filter((_, index) => index % 2 === 1).join(' ')),
    runs: runs.map((run, index) => ({
      ...run,
      shift: DROP * (Number(run.isLowered) - Number(runs[index - 1]?.isLowered ?? false)),
    })),
  };
});
