export interface Command {
  label: string;
  /** Values of `KeyboardEvent.key`, after "Mod+" (Ctrl or Cmd) and "Shift+". A menu shows the first. */
  keys: string[];
}

/** The one list behind the keys, the native menu and the help. */
export const COMMANDS = {
  next: { label: 'Next phase', keys: ['ArrowRight', 'PageDown'] },
  previous: { label: 'Previous phase', keys: ['ArrowLeft', 'PageUp'] },
  nextArrival: { label: 'Next arrival', keys: ['Shift+ArrowRight'] },
  previousArrival: { label: 'Previous arrival', keys: ['Shift+ArrowLeft'] },
  start: { label: 'Go to the start', keys: ['Home'] },
  end: { label: 'Go to the end', keys: ['End'] },
  nextReset: { label: 'Next reset', keys: ['S'] },
  nextDisposal: { label: 'Next disposal', keys: ['D'] },
  tightestStep: { label: 'Tightest step', keys: ['T'] },
  lowestRatio: { label: 'Lowest ratio', keys: [] },
  find: { label: 'Find a vertex or an arrival…', keys: ['/'] },
  play: { label: 'Play or pause', keys: ['Space'] },
  replay: { label: 'Replay from the start', keys: ['R'] },
  faster: { label: 'Play faster', keys: ['+', '='] },
  slower: { label: 'Play slower', keys: ['-'] },
  note: { label: 'Pin a note here…', keys: ['N'] },
  adversary: { label: 'Make up the next arrival…', keys: ['A'] },
  undo: { label: 'Undo', keys: ['Mod+Z'] },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'] },
  new: { label: 'New', keys: ['Mod+N'] },
  gallery: { label: 'Examples…', keys: [] },
  open: { label: 'Open…', keys: ['Mod+O'] },
  sessions: { label: 'Past sessions…', keys: [] },
  save: { label: 'Save', keys: ['Mod+S'] },
  saveAs: { label: 'Save As…', keys: ['Mod+Shift+S'] },
  saveCleanCopy: { label: 'Save a clean copy…', keys: [] },
  export: { label: 'Export…', keys: ['Mod+E'] },
  exportPage: { label: 'Export as a web page…', keys: [] },
  handout: { label: 'Print a handout…', keys: ['Mod+P'] },
  why: { label: 'Why this works', keys: ['W'] },
  present: { label: 'Present', keys: ['P', 'F5'] },
  enlarge: { label: 'Enlarge the figure', keys: ['F', '.', 'B'] },
  help: { label: 'Keys and symbols', keys: ['?'] },
} satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

/** The File menu of both hosts, in its groups. */
export const FILE_MENU: CommandId[][] = [
  ['new', 'gallery', 'open', 'sessions'],
  ['save', 'saveAs', 'saveCleanCopy', 'export', 'exportPage', 'handout'],
];
