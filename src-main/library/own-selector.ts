import { range } from '../../shared/basics/arrays.ts';
import { LabError, messageOf } from '../../shared/basics/errors.ts';
import { parametersSchema } from '../../shared/run/schemas.ts';
import { M_RANGE } from '../../shared/run/settings.ts';
import { DUMMY } from '../../shared/run/step.ts';
import { quoted } from '../../shared/run/words.ts';
import { type DiscreteFactory, overSelector, type OwnAlgorithm } from '../engine/algorithms.ts';
import { analyseClaim, LAST_CLAIMED } from '../engine/analysis/claim.ts';
import { Coins, PURPOSE } from '../engine/coins.ts';
import { tracePlainContenders } from '../engine/selectors/discrete.ts';
import { mustBe, shown } from './checks.ts';
import type { Draw, Selector } from './types.ts';

/** Goes wherever such a selector's Γ does. */
export const CLAIM_STANDING =
  'F is only claimed: Γ is a guarantee only if the selector keeps to it. refute() looks for rounds on which it does not.';

/** The owner of the coins that `create` itself tosses. */
const BEFORE_ROUNDS = -1;

/** A user's selector, checked once and then at every answer that it gives. */
export class OwnSelector {
  readonly name: string;
  readonly m: number;
  /** F(0), F(1), … */
  readonly claimed: number[];
  readonly #given: Selector;

  constructor(given: Record<string, unknown>) {
    const { name, m } = given;
    if (typeof name !== 'string' || name === '')
      throw mustBe('A selector’s name', 'a text that is not empty', name);
    this.name = name;
    const size = parametersSchema.shape.m.safeParse(m);
    if (!size.success)
      throw this.#mustBe('m', `a whole number from ${M_RANGE.min} to ${M_RANGE.max}`, m);
    this.m = size.data;
    for (const part of ['F', 'create'])
      if (typeof given[part] !== 'function') throw this.#mustBe(part, 'a function', given[part]);
    this.#given = given as unknown as Selector;
    this.claimed = range(LAST_CLAIMED + 1).map((k) => this.#boundAt(k));
  }

  /** Under the paper's matcher, on offline vertices with these labels. */
  algorithmOn(labels: readonly string[]): OwnAlgorithm {
    const { analysis, conditions } = analyseClaim(this.m, this.claimed);
    return {
      name: this.name,
      strategy: overSelector(this.factoryOn(labels), analysis, conditions),
    };
  }

  factoryOn(labels: readonly string[]): DiscreteFactory {
    const idOf = (vertex: number): Draw => (vertex === DUMMY ? null : labels[vertex]);
    return (seed) => {
      // Each round has coins of its own, so a round that fails uses up none of a later one's.
      const coins = new Coins(seed, PURPOSE.ownSelector);
      let owner = BEFORE_ROUNDS;
      let used = 0;
      const pick = this.#create(() => coins.uniform(owner, used++));
      return {
        size: this.m,
        select: (round, draws, trace) => {
          owner = round;
          used = 0;
          let answer: unknown;
          try {
            answer = pick(draws.map(idOf));
          } catch (error) {
            throw this.#failure(`round ${round + 1}`, error);
          }
          for (const vertex of draws) {
            if (idOf(vertex) !== answer) continue;
            if (trace) tracePlainContenders(draws, trace);
            return vertex;
          }
          throw new LabError(
            `The selector ${quoted(this.name)} returned ${shown(answer)} in round ${round + 1}, which was not drawn. The draws were ${draws.map(idOf).map(shown).join(', ')}.`,
          );
        },
      };
    };
  }

  #create(random: () => number): ReturnType<Selector['create']> {
    let pick: ReturnType<Selector['create']>;
    try {
      pick = this.#given.create(random);
    } catch (error) {
      throw this.#failure('create', error);
    }
    if (typeof pick !== 'function') throw this.#mustBe('what create returns', 'a function', pick);
    return pick;
  }

  #boundAt(k: number): number {
    let bound: unknown;
    try {
      bound = this.#given.F(k);
    } catch (error) {
      throw this.#failure(`F(${k})`, error);
    }
    if (k === 0 && bound !== 1) throw this.#mustBe('F(0)', '1', bound);
    if (typeof bound === 'number' && bound >= 0 && bound <= 1) return bound;
    throw this.#mustBe(`F(${k})`, 'a number from 0 to 1', bound);
  }

  #mustBe(what: string, wanted: string, value: unknown): LabError {
    return mustBe(`In the selector ${quoted(this.name)}, ${what}`, wanted, value);
  }

  #failure(where: string, cause: unknown): LabError {
    const message = `The selector ${quoted(this.name)} threw in ${where}: ${messageOf(cause)}`;
    return new LabError(message, { cause });
  }
}
