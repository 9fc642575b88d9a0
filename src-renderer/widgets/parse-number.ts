/** Null for anything that is not yet a whole number of its kind, such as "", "-" or "1e". */
export function parseNumber(text: string): number | null {
  const plain = text
    .trim()
    .replace(/^(\d*),(\d{1,2}|\d{4,})$/, '$1.$2')
    .replace(/^0,/, '0.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : null;
}
