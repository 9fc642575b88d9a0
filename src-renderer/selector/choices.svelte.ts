import type { AnalysisName } from '../../shared/plots/certificate.ts';
import type { Payload } from '../../shared/requests/requests.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';

export const SELECTOR_TABS = {
  rounds: 'Rounds',
  sequences: 'Win sequences',
  curves: 'F, f and a',
  tournament: 'Tournament',
  pairs: 'The two-way limit',
  certificate: 'Certificate',
};

/** What the Selector view is set to. It is not part of the session, and is kept when the view closes. */
class SelectorChoices {
  tab = $state<keyof typeof SELECTOR_TABS>('rounds');
  m = $state(DEFAULT_SETTINGS.m);
  p = $state(DEFAULT_SETTINGS.p);
  seed = $state(DEFAULT_SETTINGS.seed);
  algorithm = $state<Payload<'playRounds'>['algorithm']>('multiway');
  analysis = $state<AnalysisName>('multiway');
  preset = $state(0);
  /** The user's own rounds, which are kept while a preset is shown. */
  typed = $state<string | null>(null);
  /** The rounds that are left out of the never-win rate; null for the preset's own. */
  gaps = $state.raw<number[] | null>(null);
}

export const choices = new SelectorChoices();
