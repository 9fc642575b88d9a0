import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { LabError } from '../../../shared/errors.ts';
import type { ExportKind } from '../../../shared/files.ts';
import { parseOwnJson, writeOwnJson } from '../../formats/json/own.ts';

const OPENING_BYTES = 2000;

/** How every release has begun its exports of results. A table with an added column is not one. */
const RESULT_OPENINGS = [
  /^\ufeff?arrival,online,winner,weight,gain,winner_share,dummy_share,beta,primal,dual,value,optimum(,incomplete)?\r?\n/,
  /^\ufeffalgorithm,gamma,failing,primal,mean,stderr,worst,median,best,optimum,trials,m,p,seed(,stale)?\r\n/,
  /^\ufefftrial,seed(,(multiway|two-way|independent))+(,stale)?\r\n/,
  /^\ufefffamily,n,algorithm,gamma,failing,primal_ratio,mean_ratio,stderr\r\n/,
  /^\{"instance":\{"offline":\d+,"online":\d+,"edges":\d+\},"algorithm":/,
  /^<!doctype html>\n.*"Content-Security-Policy".*\n<title>OCS Lab<\/title>\n<style>/s,
];

function openingOf(path: string): string {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(OPENING_BYTES);
    return bytes.toString('utf8', 0, readSync(file, bytes, 0, OPENING_BYTES, 0));
  } finally {
    closeSync(file);
  }
}

function isExportedInstance(path: string, opening: string): boolean {
  if (opening.startsWith('\ufeffoffline,online,weight\r\n')) return true;
  if (!opening.startsWith('{"offline": [')) return false;
  // People write this format too, but hardly to the byte as the lab does.
  const text = readFileSync(path, 'utf8');
  try {
    return writeOwnJson(parseOwnJson(text)) === text;
  } catch (error) {
    if (error instanceof LabError) return false;
    throw error;
  }
}

/** Refuses a target that may hold somebody's work. Even an exported instance may be the only copy. */
export function checkExportTarget(path: string, kind: ExportKind): void {
  if (!existsSync(path) || !statSync(path).isFile()) return;
  const opening = openingOf(path);
  if (opening === '' || RESULT_OPENINGS.some((pattern) => pattern.test(opening))) return;
  if (!isExportedInstance(path, opening))
    throw new LabError(`${path} exists, and is not an earlier export. Add --force to replace it.`);
  if (!kind.startsWith('instance.'))
    throw new LabError(`${path} holds an instance. Add --force to replace it with the run.`);
}
