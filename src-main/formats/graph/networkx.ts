import { quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import { dataLines, wordsOf } from '../lines.ts';
import { Graph } from './graph.ts';

/** Where the dictionary begins, with the delimiter before it. */
const DICTIONARY = /[\s,;|]\{(?=\}$|u?['"]|\d+:)/;
const ONE_NUMBER = /^\{'(\w+)': ([\d.e+-]+)\}$/;

/** Cuts at each `mark` that is outside brackets and, if `hasQuotes`, outside Python's quotes. */
function splitOutside(text: string, mark: string, hasQuotes: boolean): string[] {
  const parts: string[] = [];
  let [start, depth, quote] = [0, 0, ''];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (hasQuotes && `'"`.includes(character)) quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (character === mark && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter((part) => part !== '');
}

function splitLine(content: string): { ends: string[]; dictionary: string } | null {
  const at = content.search(DICTIONARY);
  if (at < 0)
    return /^\S+\s+\S+$/.test(content) ? { ends: wordsOf(content), dictionary: '{}' } : null;
  if (!content.endsWith('}')) return null;
  const before = content.slice(0, at).trim();
  const plain = content[at] === ' ' ? wordsOf(before) : [];
  // A node that is a tuple has spaces and commas inside its brackets.
  const ends = plain.length === 2 ? plain : splitOutside(before, content[at], false);
  return { ends, dictionary: content.slice(at + 1) };
}

/** Without its quotes, or the type around it, as in np.float64(2.5). */
function plainValue(written: string): string {
  if (written === 'None') return '';
  return written.replace(/^[\w.]+\((.*)\)$/, '$1').replace(/^u?(['"])(.*)\1$/, '$2');
}

function setFields(graph: Graph, dictionary: string, line: number): void {
  const simple = ONE_NUMBER.exec(dictionary);
  if (simple) return graph.weights.set(simple[1], simple[2]);
  if (dictionary === '{}') return;
  for (const entry of splitOutside(dictionary.slice(1, -1), ',', true)) {
    const [name, value, ...rest] = splitOutside(entry, ':', true);
    if (value === undefined || rest.length > 0)
      throw refuse(line, `${quoted(entry)} is not a name and a value.`);
    graph.weights.set(plainValue(name), plainValue(value));
  }
}

/** A table can have a dictionary in a later column, but then it has more cells before it. */
export function isNetworkX(head: string): boolean {
  const content = dataLines(head, '#').next().value?.content ?? '';
  const ends = DICTIONARY.test(content) ? splitLine(content)?.ends : undefined;
  if (!ends || content.startsWith('{') || content.startsWith('[')) return false;
  return (
    ends.length === 2 ||
    (content.includes(' {') && !/[\t,;|]|\s[\d.]+\s+\{/.test(content.split('{')[0] + '{'))
  );
}

/** `write_edgelist`: u v {'weight': 2}. It does not say if it is directed, so either end may be first. */
export function parseNetworkX(text: string): Graph {
  const graph = new Graph('networkx');
  const nodes = new Map<string, number>();
  const nodeOf = (label: string, line: number): number => {
    let node = nodes.get(label);
    if (node === undefined) nodes.set(label, (node = graph.addNode(label, line)));
    return node;
  };
  for (const { line, content } of dataLines(text, '#')) {
    const edge = splitLine(content);
    if (!edge) throw refuse(line, `an edge is two nodes and a dictionary, not ${quoted(content)}.`);
    if (edge.ends.length !== 2) {
      throw refuse(
        line,
        `${quoted(edge.ends.join(' '))} is not two nodes. If names have spaces, have NetworkX write the list with delimiter=",".`,
      );
    }
    graph.beginEdge(nodeOf(edge.ends[0], line), nodeOf(edge.ends[1], line), line);
    setFields(graph, edge.dictionary, line);
    graph.endEdge();
  }
  return graph;
}
