/** Labels that trimming would change. */
const PADDED = /^\s|\s'*$/;

/** Labels that a spreadsheet would run as a formula, or that look like a comment or our own guard. */
const RISKY = /^[=+\-@#%']/;

/** A label as a CSV cell that a spreadsheet keeps as text and `unguard` restores exactly. */
export function guard(label: string): string {
  if (PADDED.test(label)) return `'${label}'`;
  return RISKY.test(label) ? `'${label}` : label;
}

export function unguard(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const rest = cell.slice(1);
  if (rest.endsWith("'") && PADDED.test(rest.slice(0, -1))) return rest.slice(0, -1);
  return RISKY.test(rest) ? rest : cell;
}
