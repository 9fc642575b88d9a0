import type { CommandId } from '../../shared/requests/commands.ts';
import { phasesOf } from '../../shared/run/position.ts';
import { chooseFile, switchSession } from '../state/files.ts';
import { lab } from '../state/lab.svelte.ts';
import { goToEvent } from '../state/overview.svelte.ts';
import { player } from '../scene/player.svelte.ts';
import { move, type Scene } from '../scene/scene.ts';
import { type Dialog, ui } from '../screen/ui.svelte.ts';
import { bridge, canEdit } from '../host/bridge.ts';
import { course } from '../state/course.svelte.ts';
import { guide } from '../state/guide.svelte.ts';
import { openHandout, printHandout, showsLessons } from '../state/handout.svelte.ts';
import { togglePresenting } from '../screen/present.ts';
import { writer } from '../state/writer.svelte.ts';

export function isTextField(element: EventTarget | null): boolean {
  return (
    element instanceof Element &&
    element.matches('textarea, input:not([type=range], [type=checkbox], [type=radio])')
  );
}

/** A field that shows its settled value has nothing of its own to undo. */
export function isBeingTypedIn(element: EventTarget | null): boolean {
  const isSettled =
    element instanceof HTMLInputElement && element.dataset.settled === element.value;
  return isTextField(element) && !isSettled;
}

/** A move by hand ends any playing. */
export function step(scene: Scene, choose: (tick: number, phases: number) => number): void {
  player.pause();
  void move(scene, (tick) => choose(tick, phasesOf(scene.frame.settings.algorithm).length));
}

const open = (dialog: Dialog) => (): void => {
  player.pause();
  ui.dialog = dialog;
};

/** In a lesson of the user's own, Save means that lesson. */
function save(chooseName: boolean): unknown {
  const isInOwnLesson = ui.view === 'lessons' && course.isOpen && course.place.lesson.isOwn;
  return isInOwnLesson ? writer.save(chooseName) : lab.command('save', { chooseName });
}

function exportPage(): unknown {
  return showsLessons() ? writer.handOut() : lab.command('exportFile', { kind: 'run.html' });
}

const ACTIONS: Record<CommandId, (scene: Scene) => unknown> = {
  next: (scene) => step(scene, (tick) => tick + 1),
  previous: (scene) => step(scene, (tick) => tick - 1),
  nextArrival: (scene) => step(scene, (tick, phases) => tick + phases),
  previousArrival: (scene) => step(scene, (tick, phases) => tick - phases),
  start: (scene) => step(scene, () => 0),
  end: (scene) => step(scene, () => Infinity),
  nextReset: () => goToEvent('reset'),
  nextDisposal: () => goToEvent('disposal'),
  tightestStep: () => goToEvent('tightest'),
  lowestRatio: () => goToEvent('lowest'),
  find: open({ kind: 'find' }),
  play: (scene) => (player.isPlaying ? player.pause() : player.play(scene, false)),
  replay: (scene) => player.play(scene, true),
  faster: () => player.changeSpeed(1),
  slower: () => player.changeSpeed(-1),
  note: open({ kind: 'note' }),
  adversary: () => {
    player.pause();
    ui.view = 'step';
    ui.isAdversary = !ui.isAdversary;
    ui.detail = null;
  },
  undo: () => lab.command('undo', {}),
  redo: () => lab.command('redo', {}),
  new: () => switchSession('newSession', {}, 'instance'),
  gallery: open({ kind: 'gallery' }),
  open: chooseFile,
  sessions: open({ kind: 'sessions' }),
  save: () => save(false),
  saveAs: () => save(true),
  saveCleanCopy: () => lab.command('saveCleanCopy', {}),
  export: open({ kind: 'export' }),
  exportPage,
  handout: () => (ui.view === 'handout' ? printHandout() : openHandout()),
  why: () => {
    ui.view = 'step';
    ui.explains = !ui.explains;
    ui.detail = null;
  },
  present: togglePresenting,
  enlarge: () => (ui.enlarged = ui.enlarged ? null : 'main'),
  help: open({ kind: 'help' }),
};

/** In a lesson, the keys that step turn its pages instead. */
const LESSON_ACTIONS: Partial<Record<CommandId, () => void>> = {
  next: guide.goOn,
  previous: () => course.turn(-1),
  nextArrival: () => course.goToPage((page) => page + 1),
  previousArrival: () => course.goToPage((page) => page - 1),
  start: () => course.goToPage(() => 0),
  end: () => course.goToPage(() => Infinity),
  play: guide.goOn,
};

const STEPPING: CommandId[] = [
  'next',
  'previous',
  'nextArrival',
  'previousArrival',
  'start',
  'end',
  'play',
  'replay',
  'faster',
  'slower',
];
const IN_A_PAGE: CommandId[] = [...STEPPING, 'handout', 'present', 'enlarge', 'help'];
const JUMPS: CommandId[] = ['nextReset', 'nextDisposal', 'tightestStep', 'lowestRatio'];
/** A page of lessons has no session for these to act on. */
const IN_A_REPLAY: CommandId[] = [...JUMPS, 'find', 'why'];

export function isOffered(command: CommandId): boolean {
  return (
    canEdit ||
    IN_A_PAGE.includes(command) ||
    (IN_A_REPLAY.includes(command) && bridge.host === 'replay')
  );
}

/** What a command from the keys or the menu does in the present view, if anything. */
export function actionFor(command: CommandId): (() => unknown) | undefined {
  if (!lab.isReady || !isOffered(command)) return undefined;
  if (command === 'find' && ui.view !== 'step' && ui.view !== 'overview') return undefined;
  const isForStepView = [...STEPPING, ...JUMPS, 'note', 'adversary', 'why'].includes(command);
  // The session is out of sight in these views, so an undo there would go unseen.
  if (['lessons', 'selector'].includes(ui.view) && (command === 'undo' || command === 'redo'))
    return undefined;
  if (ui.view === 'step' || !isForStepView) return () => runCommand(command);
  if (ui.stepper && (command === 'next' || command === 'previous'))
    return () => ui.stepper?.(command === 'next' ? 1 : -1);
  return ui.view === 'lessons' && course.isOpen && !course.showsMap
    ? LESSON_ACTIONS[command]
    : undefined;
}

export function runCommand(command: CommandId, scene: Scene = lab): void {
  ACTIONS[command](scene);
}
