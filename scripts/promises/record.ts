// Records what a release promises to programs: node scripts/promises/record.ts NAME [BUILT CHECKOUT]
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { commandFields } from './command-fields.ts';
import { writeSurface } from './fields.ts';
import { requestFields } from './request-fields.ts';

const [name, checkout = '.'] = process.argv.slice(2);
if (!name) throw new Error('Name the release, as in v0.2.0.');
const root = resolve(checkout);
const surface = { ...requestFields(root), ...commandFields(root) };
if (!('prints certify --json' in surface)) throw new Error(`Build ${root} first.`);

mkdirSync('fixtures/promises', { recursive: true });
// A release's record is never replaced.
writeFileSync(`fixtures/promises/${name}.txt`, writeSurface(surface), { flag: 'wx' });
