import type { Ticket } from '../../shared/sessions/files.ts';

export const VIEWS = {
  step: 'Step',
  overview: 'Overview',
  lessons: 'Lessons',
  instance: 'Instance',
  experiments: 'Experiments',
  selector: 'Selector',
} as const;
export type View = keyof typeof VIEWS | 'handout';

export type Dialog =
  | { kind: 'help' | 'gallery' | 'sessions' | 'export' | 'note' | 'find' }
  | { kind: 'import'; ticket: Ticket };

/** What the user has chosen to look at. None of it is part of a session. */
class Ui {
  view = $state<View>('step');
  dialog = $state.raw<Dialog | null>(null);
  peeks = $state(false);
  showsOptimum = $state(false);
  hidesCoins = $state(false);
  showsCode = $state(false);
  isAdversary = $state(false);
  explains = $state(false);
  /** What is open beside the picture, in the phase's place. */
  detail = $state<'level' | 'ledger' | null>(null);
  isPresenting = $state(false);
  presentedTheme = $state<'light' | 'dark' | null>(null);
  /** The id of the figure that fills the screen. */
  enlarged = $state<string | null>(null);

  /** Set by a view that has steps of its own for ← and →. */
  stepper: ((by: number) => unknown) | null = null;

  readonly closeDialog = (): void => {
    this.dialog = null;
  };
}

export const ui = new Ui();
