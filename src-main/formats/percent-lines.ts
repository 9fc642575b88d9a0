import type { Row } from './table/rows.ts';

/** The data lines of a file whose comments begin with "%", as Matrix Market's and KONECT's do. */
export function dataLines(text: string): Row[] {
  return text.split('\n').flatMap((content, index) => {
    const data = content.trim();
    return data === '' || data.startsWith('%')
      ? []
      : [{ line: index + 1, cells: data.split(/\s+/) }];
  });
}
