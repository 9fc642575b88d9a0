import { decodeHTMLStrict } from 'entities/decode';
import { LabError } from '../../../shared/basics/errors.ts';
import { quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import { Graph } from './graph.ts';
import { NodeIds } from './node-ids.ts';

const [NEWLINE, SPACE, QUOTE, HASH, OPEN, CLOSE] = Array.from('\n "#[]', (mark) =>
  mark.charCodeAt(0),
);

/** Keys, numbers, texts in their quotes, and brackets. */
class Tokens {
  /** Of the latest token's end. */
  line = 1;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Empty at the end. */
  next(): string {
    const text = this.#text;
    let at = this.#at;
    for (let inComment = false; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) {
        this.line++;
        inComment = false;
      } else if (code === HASH) inComment = true;
      else if (code > SPACE && !inComment) break;
    }
    if (at >= text.length) return '';
    const start = at;
    const first = text.charCodeAt(at++);
    if (first === QUOTE) {
      const end = text.indexOf('"', at);
      if (end < 0) throw refuse(this.line, 'a quote is never closed.');
      for (; at <= end; at++) if (text.charCodeAt(at) === NEWLINE) this.line++;
    } else if (first !== OPEN && first !== CLOSE) {
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code <= SPACE || code === OPEN || code === CLOSE || code === QUOTE) break;
      }
    }
    this.#at = at;
    return text.slice(start, at);
  }
}

function valueOf(token: string): string {
  if (!token.startsWith('"')) return token;
  return token
    .slice(1, -1)
    .replace(/&(#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi, (whole, name: string) => {
      if (!name.startsWith('#')) return decodeHTMLStrict(whole);
      const code = Number(`0${name.slice(1)}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    });
}

/** Only such keys as Creator and Version come before the graph. */
export function isGml(head: string): boolean {
  const start = head.replace(/^[ \t]*#.*/gm, '').trimStart();
  return /^([a-z]\w*[ \t]+("[^"]*"|[\d.]+)\s+){0,8}graph\s*\[/i.test(start);
}

function skipList(tokens: Tokens): void {
  const { line } = tokens;
  for (let depth = 1; depth > 0;) {
    const token = tokens.next();
    if (token === '') throw refuse(line, 'this “[” is never closed.');
    if (token === '[') depth++;
    else if (token === ']') depth--;
  }
}

/** Hands each key and the first token of its value to `take`, up to `end`. */
function readPairs(tokens: Tokens, end: string, take: (key: string, token: string) => void): void {
  const { line } = tokens;
  for (let key = tokens.next(); key !== end; key = tokens.next()) {
    if (key === '') throw refuse(line, 'this “[” is never closed.');
    if (!/^[a-z_]/i.test(key))
      throw refuse(tokens.line, `${quoted(key)} stands where a key should.`);
    const token = tokens.next();
    if (token === '' || token === ']') throw refuse(tokens.line, `${quoted(key)} has no value.`);
    take(key, token);
  }
}

/** The plain values of a node or an edge. Lists in it, such as its graphics, are skipped. */
function readFields(tokens: Tokens): Map<string, string> {
  const fields = new Map<string, string>();
  readPairs(tokens, ']', (key, token) => {
    if (token === '[') skipList(tokens);
    else fields.set(key, valueOf(token));
  });
  return fields;
}

function readGraph(tokens: Tokens): Graph {
  const graph = new Graph('gml');
  const ids = new NodeIds(graph);
  readPairs(tokens, ']', (key, token) => {
    const { line } = tokens;
    if (token !== '[') {
      if (key === 'directed') graph.isDirected = token === '1';
    } else if (key === 'node') {
      const fields = readFields(tokens);
      const node = ids.declare(fields.get('id'), line);
      graph.labels[node] = fields.get('label') || fields.get('name') || graph.labels[node];
      for (const [name, value] of fields) graph.setAttribute(node, name, value);
    } else if (key === 'edge') {
      const fields = readFields(tokens);
      graph.beginEdge(
        ids.end(fields.get('source'), line),
        ids.end(fields.get('target'), line),
        line,
      );
      fields.forEach((value, name) => {
        if (name !== 'source' && name !== 'target') graph.weights.set(name, value);
      });
      graph.endEdge();
    } else skipList(tokens);
  });
  ids.checkDeclared();
  return graph;
}

export function parseGml(text: string): Graph {
  const tokens = new Tokens(text);
  const graphs: Graph[] = [];
  readPairs(tokens, '', (key, token) => {
    if (token !== '[') return;
    if (key.toLowerCase() !== 'graph') skipList(tokens);
    else if (graphs.length === 0) graphs.push(readGraph(tokens));
    else throw refuse(tokens.line, 'a second graph begins. Keep one graph to a file.');
  });
  if (graphs.length === 0) throw new LabError('It holds no “graph [ … ]”, as GML does.');
  return graphs[0];
}
