import type { CommandId } from '../../shared/commands.ts';
import { PHASES_OF } from '../../shared/position.ts';
import { chooseFile, switchSession } from './files.ts';
import { lab } from './lab.svelte.ts';
import { player } from './player.svelte.ts';
import { move, type Scene } from './scene.ts';
import { type Dialog, ui } from './ui.svelte.ts';

export function isTextField(element: EventTarget | null): boolean {
  return (
    element instanceof Element &&
    element.matches('textarea, input:not([type=range], [type=checkbox], [type=radio])')
  );
}

/** A move by hand ends any playing. */
export function step(scene: Scene, choose: (tick: number, phases: number) => number): void {
  player.pause();
  void move(scene, (tick) => choose(tick, PHASES_OF[scene.frame.settings.algorithm].length));
}

const open = (dialog: Dialog) => (): void => {
  player.pause();
  ui.dialog = dialog;
};

const ACTIONS: Record<CommandId, (scene: Scene) => unknown> = {
  next: (scene) => step(scene, (tick) => tick + 1),
  previous: (scene) => step(scene, (tick) => tick - 1),
  nextArrival: (scene) => step(scene, (tick, phases) => tick + phases),
  previousArrival: (scene) => step(scene, (tick, phases) => tick - phases),
  start: (scene) => step(scene, () => 0),
  end: (scene) => step(scene, () => Infinity),
  play: (scene) => (player.isPlaying ? player.pause() : player.play(scene, false)),
  replay: (scene) => player.play(scene, true),
  faster: () => player.changeSpeed(1),
  slower: () => player.changeSpeed(-1),
  note: open({ kind: 'note' }),
  adversary: () => {
    player.pause();
    ui.view = 'step';
    ui.isAdversary = !ui.isAdversary;
  },
  undo: () => lab.command('undo', {}),
  redo: () => lab.command('redo', {}),
  new: () => switchSession('newSession', {}, 'instance'),
  gallery: open({ kind: 'gallery' }),
  open: chooseFile,
  sessions: open({ kind: 'sessions' }),
  save: () => lab.command('save', { chooseName: false }),
  saveAs: () => lab.command('save', { chooseName: true }),
  export: open({ kind: 'export' }),
  help: open({ kind: 'help' }),
};

export function runCommand(command: CommandId, scene: Scene = lab): void {
  if (lab.isReady) ACTIONS[command](scene);
}
