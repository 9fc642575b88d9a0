// Raises the seed and saves, over and over, printing each seed once the lab has confirmed it.
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { Lab } from '../lab.ts';

const folder = process.argv[2];
const dialogs = {
  chooseSource: async () => null,
  chooseTarget: async () => join(folder, 'saved.ocslab'),
};
const lab = new Lab({
  home: join(folder, 'home'),
  distFolder: 'dist',
  dialogs,
  emit: () => undefined,
});

for (let { seed } = (await lab.request('snapshot', {})).value.frame.settings; ;) {
  const edited = await lab.request('edit', {
    edit: { kind: 'settings', settings: { seed: ++seed } },
  });
  const saved = await lab.request('save', { chooseName: true });
  if (!edited.ok || !saved.ok) break;
  writeSync(1, `${seed}\n`);
}
