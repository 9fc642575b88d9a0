import { num } from '../../shared/basics/numbers.ts';
import { shortened } from '../../shared/run/words.ts';
import type { Term, TermName } from '../../shared/terms/terms.ts';
import { DUMMY } from '../../shared/run/step.ts';

export type Piece =
  | { kind: 'text' | 'value'; text: string }
  | { kind: 'tex'; tex: string }
  | { kind: 'vertex'; vertex: number; text: string }
  | ({ kind: 'term'; text: string } & Term);

export type Rich = Piece[];

/** Our own words may hold $TeX$. What is filled in is only ever text, so a label cannot become markup. */
export function say(words: TemplateStringsArray, ...values: (string | number | Rich)[]): Rich {
  const pieces = words.raw.flatMap((raw, index): Rich => {
    const own = raw
      .split('$')
      .map((part, place): Piece =>
        place % 2 === 1 ? { kind: 'tex', tex: part } : { kind: 'text', text: part },
      );
    const value = values.at(index) ?? '';
    if (Array.isArray(value)) return [...own, ...value];
    return [...own, { kind: 'value', text: typeof value === 'number' ? num(value) : value }];
  });
  return pieces.filter((piece) => piece.kind === 'tex' || piece.text !== '');
}

/** Words or a number in the colour of their mark. In a formula, write \term{name}{…}. */
export function marked(name: TermName, value: string | number, vertex?: number): Rich {
  return [{ kind: 'term', name, vertex, text: typeof value === 'number' ? num(value) : value }];
}

export const LONGEST_NAME = 26;

export function named({ vertex, label }: { vertex: number; label: string }): Rich {
  return [
    {
      kind: 'vertex',
      vertex,
      text: vertex === DUMMY ? 'the dummy' : shortened(label, LONGEST_NAME),
    },
  ];
}

/** "a, b and c", or "a, b and 5 more" when the list or its names are long. */
export function series(items: Rich[]): Rich {
  const length = items
    .flat()
    .reduce((total, piece) => total + (piece.kind === 'tex' ? 2 : piece.text.length), 0);
  const most = length > 70 ? 1 : 3;
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), say`${items.length - most} more`] : items;
  return shown.flatMap((item, index) =>
    index === 0 ? item : say`${index === shown.length - 1 ? ' and' : ','} ${item}`,
  );
}
