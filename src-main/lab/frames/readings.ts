import { hasStreaks } from '../../../shared/run/analysis.ts';
import { positionAt } from '../../../shared/run/position.ts';
import type { Answer, Checked } from '../../../shared/requests/requests.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { resetLimit } from '../../engine/analysis/reset-limit.ts';
import { frameAt } from './frame.ts';
import { greedyValue } from './greedy-value.ts';
import { claimsOf, levelProof } from './level.ts';
import { pour } from './pour.ts';
import { ledgerDetail, mixture, storedPosition, trialFilling } from './probes.ts';
import { spending } from './spending.ts';

export type ReadingName =
  | 'frame'
  | 'mixture'
  | 'trialFilling'
  | 'ledgerDetail'
  | 'pour'
  | 'level'
  | 'spending'
  | 'resetLimit'
  | 'greedyValue';

/** The requests that only read a run. The lab and an exported page answer them alike. */
export const READINGS: {
  [Name in ReadingName]: (reader: RunReader, input: Checked<Name>) => Answer<Name>;
} = {
  frame: (reader, { tick, pinned }) =>
    frameAt(reader, positionAt(tick, reader.header().settings.algorithm), pinned),
  mixture,
  trialFilling,
  ledgerDetail,
  pour,
  spending,
  greedyValue,
  level: (reader, input) => levelProof(reader, storedPosition(reader, input.tick), input),
  resetLimit: (reader, claims) => {
    const { analysis } = reader.header();
    return hasStreaks(analysis) ? resetLimit(analysis, claimsOf(analysis, claims)) : null;
  },
};
