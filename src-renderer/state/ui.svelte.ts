import type { Ticket } from '../../shared/files.ts';

export const VIEWS = { step: 'Step', instance: 'Instance' } as const;
export type View = keyof typeof VIEWS;

export type Dialog =
  | { kind: 'help' | 'gallery' | 'sessions' | 'export' | 'note' }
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

  readonly closeDialog = (): void => {
    this.dialog = null;
  };
}

export const ui = new Ui();
