import type { Command } from 'commander';
import { PAPER_PARAMETERS, type Parameters } from '../../shared/algorithms.ts';
import { caveat } from '../../shared/settings.ts';
import { certify, failingNames } from '../engine/analysis/certificate.ts';
import { withParameters } from './options.ts';
import { print, table } from './output.ts';

function printCertificate(options: Partial<Parameters> & { json?: boolean }): Promise<void> {
  const { m, p, json } = { ...PAPER_PARAMETERS, ...options };
  const certificate = certify({ m, p });
  if (json) return print([`${JSON.stringify(certificate)}\n`]);
  const { gamma, conditions, allowance } = certificate;
  return print([
    `m = ${m}, p = ${p}: Γ = ${gamma.toFixed(9)}, ${caveat({ gamma, failing: failingNames(conditions) }) || 'certified'}\n`,
    table([
      ['Condition', 'Holds', 'Margin', 'Tightest at'],
      ...conditions.map(({ name, holds, margin, where }) => [
        name,
        holds ? 'yes' : 'NO',
        margin.toExponential(2),
        where,
      ]),
    ]),
    `This is a floating-point check, not a formal proof. A margin may fall ${allowance} below 0 by rounding.\n`,
  ]);
}

export function withCertifying(command: Command): Command {
  return withParameters(command).option('--json', 'print JSON').action(printCertificate);
}
