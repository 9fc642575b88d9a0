/**
 * A price is not a formula: a formula's dollars touch it, and no digit follows the second one.
 * Spaces are allowed inside the dollars only around something that is plainly TeX.
 */
export const FORMULA =
  /(?<![\\$])(?:\$\$([^$]+)\$\$|\$([^\s$](?:[^$\n]*[^\s$\\])?|\s(?=[^$\n]*[\\^_])[^$\n]+)\$)(?!\d)/g;

/**
 * Whether the two dollars around `inside` are money, in a lesson. The rule is a note's, except that
 * lessons have always allowed looser formulas, such as "$ x + 1 $", and keep them.
 */
export function arePrices(before: string, inside: string, after: string): boolean {
  if (`$${inside}$${after.slice(0, 1)}`.search(FORMULA) === 0) return false;
  const hasAmount = /^ ?(\.?\d|\{\{)/.test(inside) || /\d ?$/.test(before.slice(-2));
  const hasWord = /\s\p{Ll}{2,}[\s,.]/u.test(inside.replace(/\{[^{}]*\}/g, ''));
  const opensAnother = /^[\p{L}\d{\\]/u.test(after);
  return (hasAmount && (hasWord || opensAnother)) || (/\s$/.test(inside) && /^\d/.test(after));
}
