import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rowsXml, workbookOf } from '../../../bench/workbook.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { readWorkbook, sheetNames } from './workbook.ts';

const EDGE = rowsXml([['a', 'x', 1]]);
const SHEET = 'xl/worksheets/sheet1.xml';
const single = (rows, others?) => workbookOf([{ name: 'Data', rows }], others);
const namesRead = async (bytes, options = {}) =>
  (await readWorkbook(bytes, options)).map(({ sheet }) => sheet);
const rowsOf = async (bytes) => [...(await readWorkbook(bytes, {}))[0].rows];
const cellsOf = async (cells, others?) =>
  (await rowsOf(single(`<row>${cells}</row>`, others)))[0].cells;

describe('sheets', () => {
  const book = workbookOf([
    { name: 'Chart' },
    { name: 'Old', rows: EDGE, state: 'hidden' },
    { name: 'Macro', rows: '<row><broken>', state: 'veryHidden' },
    { name: 'Blank', rows: '<row r="1"><c r="A1" s="0"/></row>' },
    { name: 'bids', rows: EDGE },
    { name: 'Bids', rows: EDGE },
  ]);

  test('hidden, empty and chart sheets are passed over', async () => {
    expect(await namesRead(book)).toEqual(['bids', 'Bids']);
    expect(sheetNames(book)).toEqual(['Blank', 'bids', 'Bids']);
  });

  test('a name is matched exactly, and then in any case', async () => {
    expect(await namesRead(book, { sheet: 'Bids' })).toEqual(['Bids']);
    expect(await namesRead(book, { sheet: 'OLD' })).toEqual(['Old']);
    await expect(namesRead(book, { sheet: 'Chart' })).rejects.toThrow(
      'It has no worksheet called “Chart”. It has “Old”, “Macro”, “Blank”, “bids” and “Bids”.',
    );
    await expect(namesRead(book, { sheet: 'blank' })).rejects.toThrow('“Blank” is empty');
  });

  test('a workbook with only hidden cells says how to reach them', async () => {
    const hidden = workbookOf([{ name: 'Old', rows: EDGE, state: 'hidden' }]);
    await expect(namesRead(hidden)).rejects.toThrow(/hidden “Old”.*--sheet/);
  });

  test.each(['chartsheet', 'hidden'])('%s.xlsx has one table', async (name) => {
    expect(await namesRead(readFileSync(`fixtures/import-cases/${name}.xlsx`))).toHaveLength(1);
  });
});

describe('cells', () => {
  test('numbers, booleans, errors and the results of formulas', async () => {
    expect(
      await cellsOf(
        '<c><v>0.10000000000000001</v></c><c t="b"><v>1</v></c><c t="b"><v>0</v></c>' +
          '<c t="e"><f>1/0</f><v>#DIV/0!</v></c><c><f>1+1</f><v>2</v></c>' +
          '<c t="str"><f>A1</f><v> 007 </v></c>',
      ),
    ).toEqual(['0.1', 'true', 'false', '#DIV/0!', '2', '007']);
  });

  test('shared, inline and rich text, with its escapes', async () => {
    const rich = '<r><rPr><b/></rPr><t>東</t></r><r><t>京</t></r><rPh><t>とうきょう</t></rPh>';
    const strings = `<sst><si><t>a_x000A_b_x005F_x0041_</t></si><si/><si>${rich}</si></sst>`;
    expect(
      await cellsOf(
        '<c t="s"><v>2</v></c><c t="s"><v>1</v></c><c t="s"><v>0</v></c>' +
          `<c t="inlineStr"><is>${rich}</is></c>` +
          '<c t="inlineStr"><v>0</v><is><t>R&amp;D<![CDATA[<1>]]></t></is></c>',
        { 'xl/sharedStrings.xml': strings },
      ),
    ).toEqual(['東京', '', 'a\nb_x0041_', '東京', 'R&D<1>']);
  });

  test('a date is told from a number by its style', async () => {
    const codes = ['[$-409]d\\-mmm\\-yy;@', '0.0 &quot;days&quot;', '[Red]0.00E+00', '[h]:mm:ss.0'];
    const formats = codes.map(
      (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`,
    );
    const styles = [0, 14, 164, 165, 166, 167].map((id) => `<xf numFmtId="${id}"/>`);
    const others = {
      'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    };
    const cells = styles.map((_, style) => `<c s="${style}"><v>45292</v></c>`).join('');
    const day = '2024-01-01';
    expect(await cellsOf(cells, others)).toEqual(['45292', day, day, '45292', '45292', day]);

    const from1904 =
      '<workbook><workbookPr date1904="1"/><sheets><sheet name="Data" r:id="r0"/></sheets></workbook>';
    expect(
      await cellsOf('<c s="1"><v>1.5</v></c>', { ...others, 'xl/workbook.xml': from1904 }),
    ).toEqual(['1904-01-02T12:00:00.000Z']);
  });

  test('sparse cells keep their places, under any prefix', async () => {
    const rows =
      '<x:row r="3"><x:c r="B3"><x:v>1</x:v></x:c></x:row><x:row r="4"/>' +
      '<x:row r="9"><x:c r="A9"><x:v>2</x:v></x:c><x:c r="C9"><x:v>3</x:v></x:c></x:row>';
    const sheet = `<x:worksheet xmlns:x="urn:x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`;
    expect(await rowsOf(single('', { [SHEET]: sheet }))).toEqual([
      { line: 3, cells: ['', '1', ''] },
      { line: 9, cells: ['2', '', '3'] },
    ]);
  });
});

describe('large and damaged workbooks', () => {
  const long = range(6000).map((row) => [`é${row}`, 'x']);

  test('rows can be gone through twice', async () => {
    const [{ rows }] = await readWorkbook(single(rowsXml(long)), {});
    for (const pass of [[...rows], [...rows]]) expect(pass.map(({ cells }) => cells)).toEqual(long);
  });

  test('plain rows and strings read the same with the parser as without', async () => {
    const kinds = [
      (row) => ` t="s"><v>${row}</v></c>`,
      (row) => ` s="1"><v>${row}.50</v></c>`,
      () => ' s="0" t="n"><v>1E-3</v></c>',
      () => ' s="1"/>',
      () => ' t="b"><v>0</v></c>',
      () => ' t="inlineStr"><is><t xml:space="preserve"> 0_x0037_é </t></is></c>',
      (row) => (row % 997 === 0 ? ' t="str"><f>1</f><v>&lt;</v></c>' : ' t="e"><v>#N/A</v></c>'),
    ];
    const rows = range(9000).map((row) => {
      const cells = kinds.map((kind, at) => `<c r="${'ABCDEGH'[at]}${2 * row + 1}"${kind(row)}`);
      return `<row r="${2 * row + 1}" spans="1:8">${cells.join('')}</row>`;
    });
    const strings = range(9000).map(
      (row) => `<si><t>${row % 997 ? '東' : '&amp;'} ${row}_x0041_</t></si>`,
    );
    const [quick, parsed] = await Promise.all(
      ['', '<!-- A comment leaves everything to the parser. -->'].map((comment) =>
        rowsOf(
          single(comment + rows.join(''), {
            'xl/sharedStrings.xml': `<sst>${comment}${strings.join('')}</sst>`,
            'xl/styles.xml': '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>',
          }),
        ),
      ),
    );
    expect(quick).toHaveLength(9000);
    expect(quick).toEqual(parsed);
  }, 30_000);

  test('rows are parsed only when they are reached, and a sheet cut short is refused', async () => {
    const cut = `<worksheet><sheetData>${rowsXml(long)}`;
    const [{ rows }] = await readWorkbook(single('', { [SHEET]: cut }), {});
    expect(() => [...rows]).toThrow(/XML is malformed/);
  });

  test('too many rows or edges are refused before any is parsed', async () => {
    const cell = '<c><v>1</v></c>';
    await expect(namesRead(single(`<row>${cell}</row>`.repeat(1_000_002)))).rejects.toThrow(
      'Its sheet “Data” has more than 1,000,001 rows, which is the limit.',
    );
    await expect(namesRead(single(`<row>${cell.repeat(1100)}</row>`.repeat(1000)))).rejects.toThrow(
      /more than 1,000,000 edges/,
    );
  }, 30_000);

  test('rows that are only formatted do not count', async () => {
    const book = single(EDGE + '<row><c s="0"/></row>'.repeat(1_000_002));
    expect(await rowsOf(book)).toHaveLength(1);
  }, 30_000);

  test('no more is unpacked than the limit, whatever size a zip declares', async () => {
    const book = single(' '.repeat(251_000_000));
    await expect(namesRead(book)).rejects.toThrow(/unpacks to more than 250 MB/);
    book.writeUInt32LE(100, book.lastIndexOf(SHEET) - 46 + 24);
    await expect(namesRead(book)).rejects.toThrow(/XML is malformed/);
  }, 60_000);

  test('damage to the zip or to a part ends in rows or a plain message', async () => {
    const book = readFileSync('fixtures/quirks/workbook.xlsx');
    const parts = unzipSync(book);
    const inZip = fc.tuple(fc.nat(book.length - 1), fc.nat(255)).map(([at, byte]) => {
      const copy = Buffer.from(book);
      copy[at] = byte;
      return copy;
    });
    const inPart = fc
      .tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(), fc.constantFrom(...'<>"/-9Z&'))
      .map(([name, place, character]) => {
        const xml = strFromU8(parts[name]);
        const at = place % xml.length;
        const changed = strToU8(xml.slice(0, at) + character + xml.slice(at + 1));
        return Buffer.from(zipSync({ ...parts, [name]: changed }, { level: 0 }));
      });
    await fc.assert(
      fc.asyncProperty(fc.oneof(inZip, inPart), async (bytes) => {
        await rowsOf(bytes).catch((error) => expect(error).toBeInstanceOf(LabError));
      }),
      { seed: 1, numRuns: 1500 },
    );
  }, 30_000);
});
