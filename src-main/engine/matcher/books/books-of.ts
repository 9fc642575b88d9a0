import type { AnyAnalysis } from '../../../../shared/run/analysis.ts';
import { AgeBooks } from './age-books.ts';
import type { Books } from './books.ts';
import { ChargeBooks } from './charge-books.ts';
import { ResetBooks } from './reset-books.ts';
import { SemiBooks } from './semi-books.ts';

function newBooks(analysis: AnyAnalysis): Books {
  switch (analysis.kind) {
    case 'resets':
      return new ResetBooks(analysis);
    case 'charge':
      return new ChargeBooks(analysis);
    case 'ages':
      return new AgeBooks(analysis);
    case 'semi':
      return new SemiBooks(analysis);
  }
}

const built = new WeakMap<AnyAnalysis, Books>();

/** The books for an analysis. They hold no state, so each analysis gets them once. */
export function booksOf(analysis: AnyAnalysis): Books {
  const books = built.get(analysis) ?? newBooks(analysis);
  built.set(analysis, books);
  return books;
}
