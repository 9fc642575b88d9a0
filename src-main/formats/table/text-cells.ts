import { parse } from 'jsonc-parser';

/** Labels that trimming would change. */
const PADDED = /^\s|\s'*$/;

/** Labels that a spreadsheet would run as a formula, or that look like a comment or our own guard. */
const RISKY = /^[=+\-@#%']/;

/** Characters that no text file carries safely: controls, marks that decoding drops, and half a pair. */
const UNWRITABLE = /[^\P{Cc}\n\t]|\ufeff|\p{Cs}/u;
/** An apostrophe and then the label as a JSON string. */
const SPELLED_OUT = /^'"[^]*"$/;

/** The form that is the same for every spelling of a label: composed, with plain spaces and widths. */
export function folded(label: string): string {
  if (/^[ -~]*$/.test(label)) return label;
  return label
    .replace(/[\ufb00-\ufb06\uff01-\uffef]+/g, (run) => run.normalize('NFKC'))
    .replace(/[\u00ad\u200b\u2060]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .normalize('NFC');
}

/** A cell that gives this label back to the letter, and that is merged with no other spelling. */
export function spelledOut(label: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${JSON.stringify(label).replace(/[^ -~]/g, escape)}`;
}

export function isSpelledOut(cell: string): boolean {
  return SPELLED_OUT.test(cell);
}

/** A label as a CSV cell that a spreadsheet keeps as text and `unguard` restores exactly. */
export function guard(label: string): string {
  if (UNWRITABLE.test(label)) return spelledOut(label);
  if (PADDED.test(label)) return `'${label}'`;
  return RISKY.test(label) ? `'${label}` : label;
}

export function unguard(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const rest = cell.slice(1);
  if (isSpelledOut(cell)) {
    const label: unknown = parse(rest);
    if (typeof label === 'string' && label !== '') return label;
  }
  if (rest.endsWith("'") && PADDED.test(rest.slice(0, -1))) return rest.slice(0, -1);
  return RISKY.test(rest) ? rest : cell;
}
