import { zipSync } from 'fflate';
import { columnName } from '../shared/sessions/cell-range.ts';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export interface SheetSource {
  name: string;
  /** The `<row>` elements. A sheet without them is a chart. */
  rows?: string;
  state?: 'hidden' | 'veryHidden';
}

/** Text is written inline and unescaped. */
export function rowsXml(rows: (string | number)[][]): string {
  const cell = (value: string | number, address: string): string =>
    typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows
    .map((values, row) => {
      const cells = values.map((value, column) => cell(value, `${columnName(column)}${row + 1}`));
      return `<row r="${row + 1}">${cells.join('')}</row>`;
    })
    .join('');
}

/** The least that makes an xlsx file. `others` adds or replaces parts. */
export function workbookOf(sheets: SheetSource[], others: Record<string, string> = {}): Buffer {
  const parts: Record<string, string> = {};
  let [entries, links] = ['', ''];
  sheets.forEach(({ name, rows, state = 'visible' }, index) => {
    const kind = rows === undefined ? 'chartsheet' : 'worksheet';
    const target = `${kind}s/sheet${index + 1}.xml`;
    entries += `<sheet name="${name}" sheetId="${index + 1}" state="${state}" r:id="r${index}"/>`;
    links += `<Relationship Id="r${index}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
    parts[`xl/${target}`] =
      `<${kind}>${rows === undefined ? '' : `<sheetData>${rows}</sheetData>`}</${kind}>`;
  });
  parts['xl/workbook.xml'] =
    `<workbook xmlns:r="${RELATIONS}"><sheets>${entries}</sheets></workbook>`;
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${links}</Relationships>`;
  const files = Object.entries({ ...parts, ...others }).map(
    ([path, xml]) => [path, Buffer.from(xml)] as const,
  );
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
