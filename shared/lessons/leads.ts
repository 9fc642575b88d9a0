const BIAS = Math.SQRT2 - 1;

/**
 * The forest rule's table, from the lowest lead up: an element's chance of winning, and its lead
 * after a win and after a loss. A reversal takes ±1 to ∓1. Taking it to 0 would break Definition 2.
 */
export const LEADS = [
  { lead: -2, chance: 1, won: 0, lost: 0 },
  { lead: -1, chance: (1 + BIAS) / 2, won: 1, lost: -2 },
  { lead: 0, chance: 1 / 2, won: 1, lost: -1 },
  { lead: 1, chance: (1 - BIAS) / 2, won: 2, lost: -1 },
  { lead: 2, chance: 0, won: 0, lost: 0 },
];

/** A lead with its sign, as in "+1" and "−2". */
export function signed(lead: number): string {
  return lead > 0 ? `+${lead}` : lead < 0 ? `−${-lead}` : '0';
}
