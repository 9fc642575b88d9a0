import { posix } from 'node:path';
import { type Archive, damaged } from './archive.ts';
import { elementsOf, unprefixed } from './parts.ts';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What a workbook holds, and where in the archive. */
export interface Contents {
  /** Worksheets only: a chart sheet has no cells. */
  sheets: Sheet[];
  stringsPath: string | undefined;
  stylesPath: string | undefined;
  countsFrom1904: boolean;
}

interface Link {
  id: string | undefined;
  kind: string;
  path: string;
}

function linksOf(archive: Archive, owner: string): Link[] {
  const { dir, base } = posix.parse(owner);
  const listing = posix.join(dir, '_rels', `${base}.rels`);
  const links: Link[] = [];
  if (!archive.has(listing)) return links;
  for (const { attributes } of elementsOf(archive.unpack(listing))) {
    const { Id: id, Type: type, Target: target } = attributes;
    if (!type || !target) continue;
    const path = target.startsWith('/') ? target.slice(1) : posix.join(dir, target);
    links.push({ id, kind: posix.basename(type), path });
  }
  return links;
}

function pathOf(links: Link[], wanted: string): string | undefined {
  return links.find(({ kind }) => kind === wanted)?.path;
}

export function contentsOf(archive: Archive): Contents {
  const main = pathOf(linksOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!archive.has(main) || main.endsWith('.bin'))
    throw damaged('unpack it, or save it as xlsx or CSV');
  const links = linksOf(archive, main);
  const worksheets = new Map(
    links.filter(({ kind }) => kind === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  for (const { name, parent, attributes } of elementsOf(archive.unpack(main))) {
    if (parent === undefined && name !== 'workbook')
      throw damaged('it is another kind of document');
    if (name === 'workbookPr') countsFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (name !== 'sheet') continue;
    const id = Object.entries(attributes).find(([key]) => unprefixed(key) === 'id')?.[1];
    const path = worksheets.get(id);
    const isHidden = /hidden/i.test(attributes.state ?? '');
    if (path) sheets.push({ name: attributes.name ?? '', path, isHidden });
  }
  const [stringsPath, stylesPath] = ['sharedStrings', 'styles']
    .map((kind) => pathOf(links, kind) ?? `xl/${kind}.xml`)
    .map((path) => (archive.has(path) ? path : undefined));
  return { sheets, stringsPath, stylesPath, countsFrom1904 };
}
