import { range } from '../../../shared/basics/arrays.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import { ROLLS, type WinRate } from '../../../shared/frames/rounds.ts';
import { entriesOf } from '../analysis/win-distribution.ts';
import { Coins, PURPOSE, trialSeed } from '../coins.ts';
import type { StrengthTable } from '../selectors/tournament.ts';
import { WinSequences } from '../selectors/win-sequence.ts';

/**
 * Consistency (Lemma 7.12), by sampling. The multiset stays, and so does one contender's desired
 * chance. Its rivals' entries and every strength are drawn afresh, so each contender has rolls of
 * its own.
 */
export function rollRound(
  tables: StrengthTable[],
  { p, seed, batch, entrants }: Checked<'rollRound'>,
): WinRate[] {
  const batchSeed = trialSeed(seed, batch);
  const sequences = new WinSequences(batchSeed, p, entriesOf({ m: tables.length + 1, p }));
  const coins = new Coins(batchSeed, PURPOSE.tournament);
  let owners = 0;

  /** Each call uses a new owner number, so its coins are independent of every other call's. */
  function drawStrength(multiplicity: number, served?: number): number {
    const table = tables[multiplicity - 1];
    const owner = owners++;
    const cursor = { counter: 0, charge: sequences.charge(owner, 0) };
    const entries: number[] = [];
    served ??= table.served(1 - sequences.advance(owner, cursor, multiplicity, entries), entries); // (25)
    return table.draw(served, coins.uniform(owner, 0));
  }

  return entrants.map(({ multiplicity, desired, entries }, place) => {
    const served = tables[multiplicity - 1].served(desired, entries);
    const rivals = entrants.filter((_, other) => other !== place);
    const wins = range(ROLLS).filter(() => {
      const strength = drawStrength(multiplicity, served);
      return rivals.every((rival) => drawStrength(rival.multiplicity) < strength);
    });
    // From the exact chance, so that a contender with no wins still has an error.
    const chance = tables[multiplicity - 1].winChance(served);
    return {
      mean: wins.length / ROLLS,
      stderr: Math.sqrt((chance * (1 - chance)) / ROLLS),
      chance,
    };
  });
}
