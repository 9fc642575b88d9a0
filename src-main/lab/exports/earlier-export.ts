import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { COMPETITORS } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { GENERATOR } from './web-page.ts';

const OPENING_BYTES = 2000;

/**
 * The first lines of the lab's exports of results, in every release. A table with an added column
 * does not match.
 */
const RESULT_OPENINGS = [
  /^\ufeff?arrival,online,winner,weight,gain,winner_share,dummy_share,beta,primal,dual,value,optimum(,incomplete)?\r?\n/,
  /^\ufeffalgorithm,gamma,failing,primal,mean,stderr,worst,median,best,optimum,trials,m,p,seed(,dual)?(,standing)?(,order)?(,stale)?\r\n/,
  new RegExp(`^\ufefftrial,seed(,(${COMPETITORS.join('|')}))*(,order)?(,stale)?\r\n`),
  /^\ufeffoffline,held,held_weight,optimal,optimal_weight,loss,cause,share,went_to,why(,incomplete)?\r\n/,
  /^\ufefffamily,n,algorithm,gamma,failing,primal_ratio,mean_ratio,stderr(,dual_ratio)?(,standing)?\r\n/,
  /^\{"instance":\{"offline":\d+,"online":\d+,"edges":\d+\},"algorithm":/,
  /^<!doctype html>\n.*"Content-Security-Policy".*\n<title>OCS Lab<\/title>\n<style>/s,
  new RegExp(`^<!doctype html>\\n.*\\n${GENERATOR}\\n`, 's'),
];

const INSTANCE_OPENING = /^\ufeff?(offline,online,weight\r?\n|\{"offline": ?\[)/;

function openingOf(path: string): string {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(OPENING_BYTES);
    return bytes.toString('utf8', 0, readSync(file, bytes, 0, OPENING_BYTES, 0));
  } finally {
    closeSync(file);
  }
}

/** Refuses a target that may hold somebody's work. Even an exported instance may be the only copy. */
export function checkExportTarget(path: string): void {
  if (!existsSync(path) || !statSync(path).isFile()) return;
  const opening = openingOf(path);
  if (opening === '' || RESULT_OPENINGS.some((pattern) => pattern.test(opening))) return;
  throw new LabError(
    INSTANCE_OPENING.test(opening)
      ? `${path} holds an instance, and is not an earlier export of a run. Add --force to replace it.`
      : `${path} exists, and is not an earlier export. Add --force to replace it.`,
  );
}
