/** Null for anything that is not yet a whole number of its kind, such as "", "-" or "1e". */
export function parseNumber(text: string): number | null {
  const fraction = /^\s*([+-]?\d+)\/([1-9]\d*)\s*$/.exec(text);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const plain = text
    .trim()
    .replace(/^([+-]?\d*),(\d{0,2}|\d{4,})$/, '$1.$2')
    .replace(/^([+-]?0?),/, '$1.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : null;
}
