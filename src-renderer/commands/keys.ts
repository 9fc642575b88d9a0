import { type CommandId, COMMANDS } from '../../shared/requests/commands.ts';
import { answer } from '../state/answer.svelte.ts';
import { actionFor, isBeingTypedIn, isTextField } from './commands.ts';
import { openDialog } from '../screen/open-dialog.ts';
import { escape } from '../screen/present.ts';

const BY_KEY = new Map(
  Object.entries(COMMANDS).flatMap(([command, { keys }]) =>
    keys.map((key: string) => [key, command as CommandId] as const),
  ),
);

const IS_MAC = navigator.userAgent.includes('Mac');

export function keyLabel(key = ''): string {
  return key
    .replace('Mod', IS_MAC ? '⌘' : 'Ctrl')
    .replace('ArrowLeft', '←')
    .replace('ArrowRight', '→');
}

/** A command's name with its key, for a tooltip. */
export function hint(command: CommandId, label: string = COMMANDS[command].label): string {
  const key: string | undefined = COMMANDS[command].keys[0];
  return key ? `${label} (${keyLabel(key)})` : label;
}

/** On a Greek or Cyrillic layout, a letter's shortcut is at its place on the Latin one. */
function nameOf({ key, code }: KeyboardEvent): string {
  if (key === ' ') return 'Space';
  if (/^(?!\p{Script=Latin})\p{L}$/u.test(key) && code.startsWith('Key')) return code.slice(3);
  return key.length === 1 ? key.toUpperCase() : key;
}

/** These belong to the system: on a Mac, Ctrl+E and Ctrl+N move the caret. */
function isForSystem({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || (IS_MAC ? ctrlKey : metaKey);
}

function keyOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey } = event;
  const name = nameOf(event);
  // Shift is part of how "?" and "+" are typed, so it counts only for letters and named keys.
  const hasShift = shiftKey && /^[A-Z]/.test(name);
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${hasShift ? 'Shift+' : ''}${name}`;
}

let tabbedLast = false;

export function onPointerDown(): void {
  tabbedLast = false;
}

/** Whether the focused control has its own use for the key. */
function belongsToControl(key: string, command: CommandId, target: Element): boolean {
  if (isTextField(target))
    return command === 'undo' || command === 'redo'
      ? isBeingTypedIn(target)
      : !key.startsWith('Mod+');
  if (key.startsWith('Mod+')) return false;
  if (
    target.closest('select, [role=menu], [role=dialog], [type=radio], [type=range]:not(.timeline)')
  )
    return true;
  // After a click Space still plays. Someone who tabbed to a button means to press it.
  return key === 'Space' && tabbedLast && target.matches('button, summary, [type=checkbox]');
}

/** The one guard for the keys and the native menu. False if the command does nothing just now. */
export function perform(command: CommandId): boolean {
  const action = openDialog() ? undefined : actionFor(command);
  if (!action) return false;
  // What is being typed belongs in the file that is about to be saved.
  const field = document.activeElement;
  if (field instanceof HTMLElement && isBeingTypedIn(field)) field.blur();
  if (command !== 'next' || !answer.reveal()) action();
  return true;
}

export function onKeyDown(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (event.key === 'Tab') tabbedLast = true;
  // An open menu takes Escape for itself.
  if (event.key === 'Escape' && !document.querySelector('[data-popover-content]') && escape())
    return event.preventDefault();
  const key = keyOf(event);
  const command = BY_KEY.get(key);
  if (!command || event.defaultPrevented || isForSystem(event)) return;
  if (event.target instanceof Element && belongsToControl(key, command, event.target)) return;
  if (perform(command)) event.preventDefault();
}
