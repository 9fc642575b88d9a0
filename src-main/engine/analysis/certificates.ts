import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { AnalysisName, Certificate } from '../../../shared/plots/certificate.ts';
import { certify } from './certificate.ts';
import { stored } from './remembered.ts';
import { certifyTracked } from './tracked-certificate.ts';

export const CERTIFIERS: Record<AnalysisName, (parameters: Parameters) => Certificate> = {
  multiway: stored('multiway certificate', certify),
  tracked: stored('tracked certificate', certifyTracked),
};
