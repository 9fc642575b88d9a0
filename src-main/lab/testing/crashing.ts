// Edits and saves, or types a lesson, until it kills itself at a chosen write, printing what the lab has confirmed.
import Sqlite from 'better-sqlite3';
import { readFileSync, truncateSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Lab } from '../lab.ts';

/** `at` counts the checkpoints that grow the file, or else the statements. */
const { folder, kind, at, part } = JSON.parse(process.argv[2]);
const PAGE_BYTES = 4096;

const lab = new Lab({
  home: join(folder, 'home'),
  distFolder: 'dist',
  dialogs: {
    chooseSource: async () => null,
    chooseTarget: async () => join(folder, 'saved.ocslab'),
  },
  emit: () => undefined,
});

async function ask(name, payload) {
  const reply = await lab.request(name, payload);
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

let left = at;
const die = () => process.kill(process.pid, 'SIGKILL');

function dieAtStatement() {
  const statements = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'));
  const { run } = statements;
  statements.run = function (...values) {
    const result = run.apply(this, values);
    if (left-- === 0) die();
    return result;
  };
}

/** A checkpoint is one native call that writes pages in order, so its later ones are taken back. */
function dieInCheckpoint() {
  const { pragma } = Sqlite.prototype;
  Sqlite.prototype.pragma = function (source, options) {
    if (!source.startsWith('wal_checkpoint')) return pragma.call(this, source, options);
    const before = readFileSync(this.name);
    const result = pragma.call(this, source, options);
    const after = readFileSync(this.name);
    if (after.length === before.length || left-- > 0) return result;
    const written = PAGE_BYTES * (1 + Math.floor(part * (after.length / PAGE_BYTES - 1)));
    writeFileSync(
      this.name,
      Buffer.concat([after.subarray(0, written), before.subarray(written)]),
      { flag: 'r+' },
    );
    truncateSync(this.name, Math.max(written, before.length));
    die();
  };
}

async function typeLesson() {
  const { id } = (await ask('addLessonPage', { tick: 1 })).lesson;
  for (let words = 1; ; words++) {
    await ask('writeLesson', { id, source: `# Mine\n## One\n${'word '.repeat(words)}` });
    writeSync(1, `typed ${id} ${words}\n`);
    if (words === 1) dieAtStatement();
  }
}

if (kind === 'lesson') await typeLesson();

let arrivals = (await ask('save', { chooseName: true })).frame.counts.online;
writeSync(1, `edited ${arrivals}\nsaved ${arrivals}\n`);
if (kind === 'checkpoint') dieInCheckpoint();
else dieAtStatement();

for (;;) {
  const edges = [0, 1, 2].map((vertex) => ({
    vertex,
    weight: 1 + ((arrivals * (vertex + 3)) % 11),
  }));
  await ask('edit', { edit: { kind: 'addArrival', edges } });
  writeSync(1, `edited ${++arrivals}\n`);
  await ask('save', { chooseName: true });
  writeSync(1, `saved ${arrivals}\n`);
}
