import { LabError } from '../../../shared/basics/errors.ts';
import { grouped, quoted } from '../../../shared/run/words.ts';
import { refuse } from '../builder.ts';
import { dataLines, isWhole, wordsOf } from '../lines.ts';
import { Graph } from './graph.ts';

/** A problem line of any kind, so that another kind is refused by its name. */
export function isDimacs(head: string): boolean {
  const start = head.replace(/^[^\S\n]*c([^\S\n].*)?$/gm, '').trimStart();
  return /^p[^\S\n]+(asn|min|max|sp|edges?|col|mat|cnf)[^\S\n]+\d+[^\S\n]+\d+[^\S\n]*(\n|$)/.test(
    start,
  );
}

/** "p asn nodes arcs", an "n" line for each node of the first side, and "a from to cost". */
export function parseDimacs(text: string, notices: string[]): Graph {
  const lines = dataLines(text, 'c');
  const problem = lines.next().value;
  if (!problem) throw new LabError('It has nothing but comments.');
  const [mark, kind, ...sizes] = wordsOf(problem.content);
  if (mark !== 'p' || sizes.length !== 2 || !sizes.every(isWhole))
    throw refuse(
      problem.line,
      'a DIMACS assignment begins with “p asn”, and its numbers of nodes and arcs.',
    );
  if (kind !== 'asn') {
    throw refuse(
      problem.line,
      `it is a DIMACS ${quoted(kind)} problem, and only “asn” is read. Save its edges as CSV.`,
    );
  }
  const [nodes, arcs] = sizes.map(Number);
  const graph = new Graph('dimacs');
  graph.isDirected = true;
  for (let node = 1; node <= nodes; node++) graph.addNode(String(node), problem.line);

  const isOnline = graph.labels.map(() => true);
  const nodeOf = (cell: string, line: number): number => {
    if (isWhole(cell) && Number(cell) >= 1 && Number(cell) <= nodes) return Number(cell) - 1;
    throw refuse(line, `the node ${quoted(cell)} is not a number from 1 to ${nodes}.`);
  };
  for (const { line, content } of lines) {
    const cells = wordsOf(content);
    if (cells[0] === 'a' && cells.length === 4)
      graph.addEdge(nodeOf(cells[1], line), nodeOf(cells[2], line), line, cells[3]);
    else if (cells[0] === 'n' && cells.length === 2) isOnline[nodeOf(cells[1], line)] = false;
    else throw refuse(line, `${quoted(content)} is neither “n node” nor “a from to cost”.`);
  }
  if (graph.tails.length !== arcs) {
    throw refuse(
      problem.line,
      `the problem line promises ${grouped(arcs)} arcs, but ${grouped(graph.tails.length)} follow.`,
    );
  }
  if (isOnline.includes(false))
    graph.stated = { isOnline, offline: 'the “n” lines', online: 'the other nodes' };
  notices.push(
    'Its costs were taken as weights: the lab looks for the largest total, not the least.',
  );
  return graph;
}
