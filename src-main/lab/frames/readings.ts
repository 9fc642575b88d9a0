import { positionAt } from '../../../shared/position.ts';
import type { Answer, Checked } from '../../../shared/requests.ts';
import type { RunReader } from '../../../shared/run-reader.ts';
import { frameAt } from './frame.ts';
import { ledgerDetail, mixture, trialFilling } from './probes.ts';

export type ReadingName = 'frame' | 'mixture' | 'trialFilling' | 'ledgerDetail';

/** The requests that only read a run. The lab and an exported page answer them alike. */
export const READINGS: {
  [Name in ReadingName]: (reader: RunReader, input: Checked<Name>) => Answer<Name>;
} = {
  frame: (reader, { tick }) =>
    frameAt(reader, positionAt(tick, reader.header().settings.algorithm)),
  mixture,
  trialFilling,
  ledgerDetail,
};
