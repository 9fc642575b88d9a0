import { ANALYSES, type AnalysisName, type Certificate } from '../../shared/plots/certificate.ts';
import { CERTIFIERS } from '../engine/analysis/certificates.ts';
import { analyseClaim } from '../engine/analysis/claim.ts';
import { ALLOWANCE } from '../engine/analysis/condition.ts';
import { optionsOf } from './checks.ts';
import { CLAIM_STANDING } from './own-selector.ts';
import { choiceOf, choiceSchema, setupOf } from './settings.ts';
import type { ClaimCertificate, Selector, Settings } from './types.ts';

/** A certificate lists F(0) to F(10). */
const LISTED_TERMS = 11;

/** Γ and every hypothesis of its proof, as `ocs-lab certify --json` prints them. */
export function certify(settings?: Settings<AnalysisName>): Certificate;
/** Checks a selector's F against the hypotheses of Theorem 6. It does not run the selector. */
export function certify(settings: Settings<Selector> & { algorithm: Selector }): ClaimCertificate;
export function certify(
  settings: Settings<AnalysisName | Selector>,
): Certificate | ClaimCertificate;
export function certify(
  settings: Settings<AnalysisName | Selector> = {},
): Certificate | ClaimCertificate {
  const { algorithm, ...numbers } = optionsOf(choiceSchema, settings);
  const choice = choiceOf(algorithm, ANALYSES);
  // A copy, since the engine keeps the certificate for its own use.
  if (typeof choice === 'string')
    return structuredClone(CERTIFIERS[choice](setupOf(choice, numbers, [])));

  const { m, claimed } = choice;
  const { analysis, conditions } = analyseClaim(m, claimed);
  return {
    m,
    gamma: analysis.gamma,
    certified: conditions.every(({ holds }) => holds),
    standing: CLAIM_STANDING,
    F: claimed.slice(0, LISTED_TERMS),
    conditions,
    allowance: ALLOWANCE,
  };
}
