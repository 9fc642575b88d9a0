import type { LabDocument, Note } from '../shared/sessions/document.ts';
import type { Arrival, Edge, Instance } from '../shared/run/instance.ts';
import type { Position } from '../shared/run/position.ts';
import type { RunHeader } from '../shared/run/run-reader.ts';
import { settingsSchema } from '../shared/run/schemas.ts';
import type { Settings } from '../shared/run/settings.ts';
import type { Connection } from './connection.ts';
import { FORMAT_1_CHECKSUM, hashOfEdges } from './edge-hash.ts';
import { parseColumn } from './json-columns.ts';

/** What the engine derives from the settings. It is stored so that a session always looks the same. */
export type Theory = Pick<RunHeader, 'guarantee' | 'analysis'>;

export interface Status {
  title: string;
  revision: number;
  position: Position;
}

const NO_INSTANCE: Instance = { offline: [], online: [] };

/** The instance, the settings, the notes, the title and the position. */
export class DocumentStore {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  create(title: string, { instance, settings, notes }: LabDocument, theory: Theory): void {
    this.#db.run(
      `INSERT INTO session (id, title, settings, guarantee, analysis) VALUES (1, ?, '', '', '')`,
      title,
    );
    this.writeSettings(settings, theory);
    this.writeInstance(NO_INSTANCE, instance);
    this.writeNotes(notes);
  }

  status(): Status {
    const { title, revision, ...position } = this.#db.one<Omit<Status, 'position'> & Position>(
      'SELECT title, revision, arrival, phase FROM session',
    );
    return { title, revision, position };
  }

  read(): LabDocument {
    return { instance: this.instance(), settings: this.settings(), notes: this.notes() };
  }

  settings(): Settings {
    const { settings } = this.#db.one<{ settings: string }>('SELECT settings FROM session');
    return parseColumn(settingsSchema, settings);
  }

  instance(): Instance {
    const labels = (sql: string): string[] =>
      this.#db.all<{ label: string }>(sql).map(({ label }) => label);
    const offline = labels('SELECT label FROM offline ORDER BY vertex');
    const online = labels('SELECT label FROM arrivals ORDER BY arrival').map((label): Arrival => ({
      label,
      edges: [],
    }));
    const edges = this.#db.each<Edge & { arrival: number }>(
      'SELECT arrival, vertex, weight FROM edges ORDER BY arrival, vertex',
    );
    for (const { arrival, vertex, weight } of edges) online[arrival].edges.push({ vertex, weight });
    return { offline, online };
  }

  /** The hash of the edges. An experiment stores it, to tell later whether it is stale. */
  fingerprint(): string {
    return this.#db.one<{ hash: string }>('SELECT edge_hash AS hash FROM session').hash;
  }

  hasFingerprint(fingerprint: string): boolean {
    const isFromFormat1 = fingerprint.includes(' ');
    return isFromFormat1
      ? fingerprint === this.#db.one<{ checksum: string }>(FORMAT_1_CHECKSUM).checksum
      : fingerprint === this.fingerprint();
  }

  notes(): Note[] {
    return this.#db.all<Note>('SELECT arrival, phase, text FROM notes ORDER BY rowid');
  }

  writePosition({ arrival, phase }: Position): void {
    this.#db.run('UPDATE session SET arrival = ?, phase = ?', arrival, phase);
  }

  writeTitle(title: string): void {
    this.#db.run('UPDATE session SET title = ?', title);
  }

  countRevision(): void {
    this.#db.run('UPDATE session SET revision = revision + 1');
  }

  writeSettings(settings: Settings, { guarantee, analysis }: Theory): void {
    const values = [settings, guarantee, analysis].map((value) => JSON.stringify(value));
    this.#db.run('UPDATE session SET settings = ?, guarantee = ?, analysis = ?', ...values);
  }

  writeNotes(notes: Note[]): void {
    this.#db.run('DELETE FROM notes');
    for (const { arrival, phase, text } of notes) {
      this.#db.run('INSERT INTO notes VALUES (?, ?, ?)', arrival, phase, text);
    }
  }

  /** Rewrites only the vertices that differ from the stored instance. */
  writeInstance(stored: Instance, { offline, online }: Instance): void {
    const db = this.#db;
    db.run('DELETE FROM offline WHERE vertex >= ?', offline.length);
    offline.forEach((label, vertex) => {
      if (label !== stored.offline[vertex])
        db.run('REPLACE INTO offline VALUES (?, ?)', vertex, label);
    });

    db.run('DELETE FROM arrivals WHERE arrival >= ?', online.length);
    db.run('DELETE FROM edges WHERE arrival >= ?', online.length);
    online.forEach(({ label, edges }, arrival) => {
      if (online[arrival] === stored.online[arrival]) return;
      db.run('REPLACE INTO arrivals VALUES (?, ?)', arrival, label);
      if (arrival < stored.online.length) db.run('DELETE FROM edges WHERE arrival = ?', arrival);
      for (const { vertex, weight } of edges)
        db.run('INSERT INTO edges VALUES (?, ?, ?)', arrival, vertex, weight);
    });

    db.run(`UPDATE session SET (edge_count, lightest, heaviest) =
      (SELECT count(*), ifnull(min(weight), 0), ifnull(max(weight), 0) FROM edges)`);
    const numbers: number[] = [];
    online.forEach(({ edges }, arrival) => {
      for (const { vertex, weight } of edges) numbers.push(arrival, vertex, weight);
    });
    db.run('UPDATE session SET edge_hash = ?', hashOfEdges(numbers));
  }
}
