import type { Counts } from './instance.ts';

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length
    ? `${text
        .slice(0, length - 1)
        .toWellFormed()
        .trimEnd()}…`
    : text;
}

/** A user's text inside one of our messages: on one line, and of a readable length. */
export function quoted(text: string): string {
  return `“${shortened(text, 40).replace(/\p{Cc}+/gu, ' ')}”`;
}

/** A name that is a number would read as a value, so it gets its noun: arrival “212”. */
export function named(noun: string, label: string): string {
  return /^[\d.,\s-]+$/.test(label) ? `${noun} “${label}”` : label;
}

/** "a", "a and b", "a, b and c" */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function describeCounts({ offline, online, edges }: Counts): string {
  return `${grouped(offline)} offline, ${grouped(online)} online, ${plural(edges, 'edge')}`;
}
