// Formats that are recognised but not read. Each is refused by name, with advice on converting it.
import { LabError } from '../../shared/basics/errors.ts';

type Known = [pattern: RegExp, refusal: string];

const UNPACK = 'Unpack it, and open the file inside.';
const AS_CSV = 'Save the table as CSV.';
const AS_GRAPH = 'Save the graph as GraphML, or its edges as CSV.';

/** By their first bytes, in hex. */
const BINARY: Known[] = [
  [/^d0cf11e0/, 'It is an old or password-protected Excel file. Save it as xlsx or CSV.'],
  [/^425a683[1-9]314159/, `It is packed with bzip2. ${UNPACK}`],
  [/^fd377a585a00/, `It is packed with xz. ${UNPACK}`],
  [/^28b52ffd/, `It is packed with Zstandard. ${UNPACK}`],
  [/^377abcaf271c/, `It is a 7z archive. ${UNPACK}`],
  [/^.{514}7573746172(00|202000)/, `It is a tar archive. ${UNPACK}`],
  [/^5041523115/, `It is a Parquet file. ${AS_CSV}`],
  [/^934e554d5059/, 'It is a NumPy array. Write it with numpy.savetxt.'],
  [/^800[2-5]/, `It is a Python pickle. ${AS_CSV}`],
  [/^(5244583[23]0a|580a000000)/, 'It is an R data file. Write the table with write.csv.'],
  [/^4d41544c414220.{6}204d4154/, 'It is a MATLAB file. Write the matrix with writematrix.'],
  [/^89484446/, `It is an HDF5 file. ${AS_CSV}`],
  [/^255044462d/, `It is a PDF. ${AS_CSV}`],
];

/** By their first line that is not a comment. */
const TEXT: Known[] = [
  [
    /^(strict\s+)?(di)?graph(\s+("[^"\n]*"|[\p{L}\p{N}_.]+))?\s*\{/iu,
    'It is a Graphviz DOT file, which is not read. Convert it to GML with gv2gml, or save its edges as CSV.',
  ],
  [
    /^dl[\s,]+((n|nr|nc|nm)\s*=|n\s+\d+\s+(format|labels|data)\b|format\s*=)/i,
    'It is a UCINET DL file, which is not read. Export it as a Pajek network, or its matrix as CSV.',
  ],
  [/^\*node\s+(data|properties)/i, `It is a NetDraw VNA file, which is not read. ${AS_GRAPH}`],
  [/^nodedef>/i, `It is a GUESS GDF file, which is not read. ${AS_GRAPH}`],
  [/^LEDA\.GRAPH/, `It is a LEDA graph, which is not read. ${AS_GRAPH}`],
  [/^\(tlp\s/, `It is a Tulip TLP file, which is not read. ${AS_GRAPH}`],
  [/^>>(di)?(graph|sparse)6<</, `It is a graph6 file, which is not read. ${AS_GRAPH}`],
  [/^@relation\s/i, `It is a Weka ARFF file, which is not read. ${AS_CSV}`],
  [/^<(!doctype|html|\?xml)/i, `It is a web page, or XML other than GraphML and GEXF. ${AS_GRAPH}`],
];

function refuseKnown(start: string, known: Known[]): void {
  const found = known.find(([pattern]) => pattern.test(start));
  if (found) throw new LabError(found[1]);
}

export function refuseForeignBytes(bytes: Buffer): void {
  refuseKnown(bytes.toString('hex', 0, 270), BINARY);
}

/** Each source follows a “#”, over a line for each of its neighbours. */
function isLgl(head: string): boolean {
  const lines = head
    .trim()
    .split('\n', 1000)
    .map((line) => line.trim())
    .filter(Boolean);
  const isSource = (line = ''): boolean => /^# [^\s,;]+$/.test(line);
  return (
    isSource(lines[0]) &&
    lines.some((line, at) => at > 0 && isSource(line) && !isSource(lines[at - 1])) &&
    lines.every((line) => isSource(line) || /^[^\s,;#]+( [\d.e+-]+)?$/.test(line))
  );
}

export function refuseForeignText(head: string): void {
  // These two keep what matters on lines that look like comments.
  if (isLgl(head)) throw new LabError(`It is an LGL file, which is not read. ${AS_GRAPH}`);
  if (/^# (DATA TYPE: *([st]o[ci]|cat)\b|NUMBER UNIQUE (ORDERS|PREFERENCES):)/m.test(head))
    throw new LabError(
      'It is a PrefLib file, which holds rankings and no weights. Give each rank a weight, and save the table as CSV.',
    );
  refuseKnown(head.replace(/\/\*[^]*?(\*\/|(?![^]))|^[ \t]*(#|%|\/\/).*/gm, '').trimStart(), TEXT);
}

export function refuseForeignJson(root: Record<string, unknown>): void {
  if ('adjacency' in root && 'nodes' in root)
    throw new LabError(
      "It is NetworkX's adjacency JSON, which is not read. Write it with node_link_data.",
    );
  if ('elements' in root && !('online' in root))
    throw new LabError(`It is Cytoscape's JSON, which is not read. ${AS_GRAPH}`);
}
