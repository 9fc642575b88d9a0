import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { damaged } from './archive.ts';

const CHUNK_BYTES = 131_072;
/** Far more than a workbook needs. They bound what the parser holds at one time. */
const MAX_DEPTH = 100;
const MAX_ITEM_BYTES = 20_000_000;

export type Attributes = Partial<Record<string, string>>;

/** Makes items out of a part's elements, whose names come without their prefixes. */
export interface PartReader<Item> {
  /** Finished, and not yet handed on. */
  readonly items: Item[];
  /** Set once the rest of the part is of no interest. */
  readonly isDone?: boolean;
  /** A quicker way through what follows the tag `after`. `read` returns how much of `xml` it took. */
  readonly shortcut?: { after: string; read(xml: string): number };
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

export interface Element {
  name: string;
  parent: string | undefined;
  attributes: Attributes;
}

export function unprefixed(name: string): string {
  return name.includes(':') ? name.slice(name.indexOf(':') + 1) : name;
}

/** Parses only as far as items are asked for. */
export function* readPart<Item>(part: Buffer, reader: PartReader<Item>): Generator<Item, void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged('its XML is nested too deeply');
    reader.open(unprefixed(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    reader.close(unprefixed(name));
  });
  parser.on('text', (text) => reader.text(text));
  parser.on('cdata', (text) => reader.text(text));
  parser.on('error', ({ message }) => {
    // Some programs write a cell's control characters as they are.
    if (message !== 'disallowed character.') throw damaged('its XML is malformed');
  });

  const decoder = new StringDecoder('utf8');
  // Inside a comment or CDATA, what looks like a tag is none.
  const shortcut = reader.shortcut && !part.includes('<!') ? reader.shortcut : undefined;
  let isAfterTag = false;
  let lastItemAt = 0;
  for (let at = 0; at < part.length;) {
    let chunk = part.subarray(at, at + CHUNK_BYTES);
    const tagAt = shortcut ? chunk.lastIndexOf(shortcut.after) : -1;
    if (shortcut && tagAt >= 0) chunk = chunk.subarray(0, tagAt + shortcut.after.length);
    const xml = decoder.write(chunk);
    parser.write(shortcut && isAfterTag ? xml.slice(shortcut.read(xml)) : xml);
    isAfterTag = tagAt >= 0;
    at += chunk.length;
    if (reader.items.length > 0) lastItemAt = at;
    if (at - lastItemAt > MAX_ITEM_BYTES)
      throw damaged(`a row or a text takes more than ${MAX_ITEM_BYTES / 1e6} MB`);
    yield* reader.items.splice(0);
    if (reader.isDone) return;
  }
  parser.close();
}

/** For the small parts, which say everything in attributes. */
export function elementsOf(part: Buffer): Iterable<Element> {
  const items: Element[] = [];
  const path: string[] = [];
  return readPart(part, {
    items,
    open(name, attributes) {
      items.push({ name, attributes, parent: path.at(-1) });
      path.push(name);
    },
    text: () => undefined,
    close: () => void path.pop(),
  });
}
