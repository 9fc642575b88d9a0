import type { AnyAnalysis } from '../../../../shared/analysis.ts';
import type { Books } from './books.ts';
import { ChargeBooks } from './charge-books.ts';
import { ResetBooks } from './reset-books.ts';
import { SemiBooks } from './semi-books.ts';

/** An analysis is plain data, and is stored with a session. Its books are what can be run. */
export function booksOf(analysis: AnyAnalysis): Books {
  switch (analysis.kind) {
    case 'resets':
      return new ResetBooks(analysis);
    case 'charge':
      return new ChargeBooks(analysis);
    case 'semi':
      return new SemiBooks(analysis);
  }
}
