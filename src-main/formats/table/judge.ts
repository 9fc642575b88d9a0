import { LabError } from '../../../shared/basics/errors.ts';
import type { ImportOptions } from '../../../shared/sessions/import.ts';
import { isPastLimit } from '../builder.ts';
import { type Grid, type Plan, plansFor } from './candidates.ts';
import { EDGE_LIST_EVIDENCE } from './evidence/edge-list.ts';
import { type Finding, scoreOf, weigh } from './evidence/evidence.ts';
import { HEADER_EVIDENCE } from './evidence/header.ts';
import { MATRIX_EVIDENCE } from './evidence/matrix.ts';
import { SHEET_EVIDENCE } from './evidence/sheet.ts';
import { JUDGED_COLUMNS } from './profile.ts';
import { noTable, type Table } from './rows.ts';

export interface Judged {
  plan: Plan;
  findings: Finding[];
  score: number;
}

function judgePlans(plans: Plan[]): Judged[] {
  const ofGrid = (grid: Grid): Finding[] => [
    ...(grid.table.findings ?? []),
    ...(grid.header
      ? weigh(HEADER_EVIDENCE, {
          ...grid,
          headings: grid.header.cells.slice(0, JUDGED_COLUMNS),
          columns: grid.columns.slice(0, JUDGED_COLUMNS),
        })
      : []),
  ];
  const shared = new Map(
    [...new Set(plans.map(({ grid }) => grid))].map((grid) => [grid, ofGrid(grid)]),
  );
  return plans.map((plan) => {
    const own =
      plan.format === 'matrix' ? weigh(MATRIX_EVIDENCE, plan) : weigh(EDGE_LIST_EVIDENCE, plan);
    const findings = [...(shared.get(plan.grid) ?? []), ...own];
    return { plan, findings, score: scoreOf(findings) };
  });
}

const bestFirst = (left: Judged, right: Judged): number => right.score - left.score;

/** The readings of the likeliest sheet, or of a text under every delimiter, with the best first. */
export function judge(tables: Table[], options: ImportOptions): Judged[] {
  const refusals: LabError[] = [];
  const byTable = tables
    .map((table) => {
      try {
        return judgePlans(plansFor(table, options)).sort(bestFirst);
      } catch (error) {
        // One sheet or one delimiter may hold no table, while another does.
        if (!(error instanceof LabError)) throw error;
        refusals.push(error);
        return [];
      }
    })
    .filter((judged) => judged.length > 0);
  // If one table is past a limit, say so, and do not fall back on another.
  const limit = refusals.find(isPastLimit);
  if (limit || byTable.length === 0) throw limit ?? refusals.at(0) ?? noTable();
  if (tables[0].sheet === undefined) return byTable.flat().sort(bestFirst);

  const sheetScore = ([{ plan }]: Judged[]): number => scoreOf(weigh(SHEET_EVIDENCE, plan));
  return byTable.reduce((best, other) => (sheetScore(other) > sheetScore(best) ? other : best));
}

/** The table that is read when nothing is said, or else the first. */
export function likeliest(tables: Table[]): Table {
  try {
    return tables.length > 1 ? judge(tables, {})[0].plan.grid.table : tables[0];
  } catch (error) {
    if (error instanceof LabError) return tables[0];
    throw error;
  }
}
