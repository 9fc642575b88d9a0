import { bridge, canEdit } from '../host/bridge.ts';
import { type View, VIEWS } from '../screen/ui.svelte.ts';

const EXPORTED =
  bridge.host === 'replay' ? { step: 'Step', overview: 'Overview', handout: 'Handout' } : {};

/** The views to choose between, with their names. A page of lessons has only the one that it shows. */
export const views = Object.entries(canEdit ? VIEWS : EXPORTED) as [View, string][];
