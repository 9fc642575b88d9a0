import type { TermName } from '../../shared/terms/terms.ts';
import { Claims } from './level.svelte.ts';

/** This round as it was played, the distributions behind its strengths, or many more rolls of it. */
export type TournamentView = 'round' | 'laws' | 'rolls';

/** What the reader has set with a figure's own controls. */
export class Choices {
  /** A contender's number of draws, in the tournament's tables. */
  draws = $state(2);
  asDifference = $state(true);
  streak = $state(0.5);
  /** Rounds played between two vertices. */
  tosses = $state(12);
  /** The draws made in the example with three charges. */
  moves = $state<('counted' | 'gap')[]>([]);
  /** For the curves of Lemma 6.2. A level's are its cursor's. */
  readonly claims = new Claims();
  /** How many times the round has been rolled. */
  batch = $state(0);
  #tournament = $state<TournamentView>();
  #triesToBreak = $state<boolean>();
  readonly #isNamed: (term: TermName) => boolean;

  /** A detail is open from the start if the words beside the figure name one of its marks. */
  constructor(isNamed: (term: TermName) => boolean = () => false) {
    this.#isNamed = isNamed;
  }

  get tournament(): TournamentView {
    return this.#tournament ?? (this.#isNamed('strength-law') ? 'laws' : 'round');
  }

  set tournament(view: TournamentView) {
    this.#tournament = view;
    if (view === 'rolls') this.batch++;
  }

  /** Whether the words have reached a tournament's asks, and not yet its outcome. */
  get stopsAtAsks(): boolean {
    return (
      this.#isNamed('desired') &&
      !(['win-chance', 'strength', 'strength-law'] as const).some(this.#isNamed)
    );
  }

  get triesToBreak(): boolean {
    return this.#triesToBreak ?? this.#isNamed('bound');
  }

  set triesToBreak(tries: boolean) {
    this.#triesToBreak = tries;
  }

  /** Details close when their moment passes. */
  closeDetails(): void {
    this.#tournament = undefined;
    this.#triesToBreak = undefined;
    this.batch = 0;
  }
}
