import { type Command, Option } from 'commander';
import type { Parameters } from '../../shared/run/algorithms.ts';
import {
  ANALYSES,
  type AnalysisName,
  type Certificate,
  TRACKED_STANDING,
} from '../../shared/plots/certificate.ts';
import { caveat } from '../../shared/run/settings.ts';
import { failingNames } from '../engine/analysis/certificate.ts';
import { certify } from '../library/certify.ts';
import { withParameters } from './options.ts';
import { print, table } from './output.ts';

interface CertifyOptions extends Partial<Parameters> {
  algorithm: AnalysisName;
  json?: boolean;
}

/** What kind of check each part was. */
function closingLines({ gammaBounds, allowance }: Certificate): string[] {
  const inDoubles = `a floating-point check, not a formal proof. A margin may fall ${allowance} below 0 by rounding.`;
  if (!gammaBounds) return [`This is ${inDoubles}`];
  return [
    `${gammaBounds.lower} ≤ Γ ≤ ${gammaBounds.upper}`,
    'These bounds and (H1) to (H3) are exact: they come from interval arithmetic that rounds outwards.',
    `(26), on the tables in use, is ${inDoubles}`,
    TRACKED_STANDING,
  ];
}

function printCertificate({ json, ...settings }: CertifyOptions): Promise<void> {
  const certificate = certify(settings);
  if (json) return print([`${JSON.stringify(certificate)}\n`]);
  const { m, p, gamma, conditions } = certificate;
  return print([
    `m = ${m}, p = ${p}: Γ = ${gamma.toFixed(9)}, ${caveat({ gamma, failing: failingNames(conditions) }) || 'certified'}\n`,
    table([
      ['Condition', 'Holds', 'Margin', 'Tightest at'],
      ...conditions.map(({ name, holds, undecided, margin, where }) => [
        name,
        holds ? 'yes' : undecided ? 'UNDECIDED' : 'NO',
        margin.toExponential(2),
        where,
      ]),
    ]),
    ...closingLines(certificate).map((line) => `${line}\n`),
  ]);
}

export function withCertifying(command: Command): Command {
  return withParameters(command)
    .addOption(
      new Option('--algorithm <name>', 'whose analysis').choices(ANALYSES).default('multiway'),
    )
    .option('--json', 'print JSON')
    .action(printCertificate);
}
