import type { Format, ImportOptions } from '../../shared/sessions/import.ts';
import { refuseForeignText } from './foreign.ts';
import { isDimacs } from './graph/dimacs.ts';
import { isGml } from './graph/gml.ts';
import { isNetworkX } from './graph/networkx.ts';
import { isPajek } from './graph/pajek.ts';
import { xmlRoot } from './graph/xml.ts';
import { isJson } from './json/read.ts';
import { isKonect } from './konect.ts';
import { isMatrixMarket } from './matrix-market.ts';
import { isOrLibrary } from './or-library.ts';

const HEAD_LENGTH = 65_536;

/** A text's format, or undefined for a table. `json` stands for every kind of JSON. */
export function sniff(text: string, options: ImportOptions): Format | undefined {
  if (isJson(text)) return 'json';
  const head = text.slice(0, HEAD_LENGTH);
  const root = xmlRoot(head);
  if (root === 'graphml' || root === 'gexf') return root;
  if (isMatrixMarket(head)) return 'matrix-market';
  if (isPajek(head)) return 'pajek';
  if (isKonect(head)) return 'konect';
  if (isGml(head)) return 'gml';
  if (isDimacs(head)) return 'dimacs';
  refuseForeignText(head);

  // The rest look like tables, and an option that only a table has says that it is one.
  const { columns, header, delimiter, labels, range } = options;
  if ([columns, header, delimiter, labels, range].some((option) => option !== undefined))
    return undefined;
  if (isNetworkX(head)) return 'networkx';
  return isOrLibrary(text) ? 'or-library' : undefined;
}
