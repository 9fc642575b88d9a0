import type { Parameters } from '../../../shared/algorithms.ts';
import type { AnalysisName, Certificate } from '../../../shared/certificate.ts';
import { certify } from './certificate.ts';
import { remembered } from './remembered.ts';
import { certifyTracked } from './tracked-certificate.ts';

export const CERTIFIERS: Record<AnalysisName, (parameters: Parameters) => Certificate> = {
  multiway: remembered(certify),
  tracked: remembered(certifyTracked),
};
