import { SaxesParser } from 'saxes';
import { quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';

export type XmlAttributes = Record<string, string | undefined>;

/** Names come without their prefix. */
export interface XmlVisitor {
  open: (name: string, attributes: XmlAttributes, line: number) => void;
  /** `text` is what stands in the element before any child. */
  close: (name: string, text: string) => void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The name of the first element, if the text begins as XML does. */
export function xmlRoot(head: string): string | undefined {
  if (!/^\s*</.test(head)) return undefined;
  const name = /<([a-z_][\w:.-]*)/i.exec(head.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return name && localName(name);
}

/** The parser knows XML's five entities and no others, so nothing is fetched or expanded. */
export function walkXml(text: string, root: string, visitor: XmlVisitor): void {
  const body = text.trimStart();
  const skipped = text.slice(0, text.length - body.length).split('\n').length - 1;
  const parser = new SaxesParser();
  const texts: string[] = [];
  let isLeaf = false;
  const addText = (part: string): void => {
    if (isLeaf) texts[texts.length - 1] += part;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80);
    throw refuse(
      parser.line + skipped,
      cause === 'undefined entity'
        ? 'it uses an entity that XML itself does not define. Write the text out.'
        : `it is not valid XML (${cause}).`,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const line = parser.line + skipped;
    if (texts.length === 0 && localName(name) !== root)
      throw refuse(line, `its first element is ${quoted(name)}, not ${quoted(root)}.`);
    texts.push('');
    isLeaf = true;
    visitor.open(localName(name), attributes, line);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ name }) => {
    isLeaf = false;
    visitor.close(localName(name), texts.pop() ?? '');
  });
  parser.write(body).close();
}
