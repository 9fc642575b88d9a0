import type { Reply } from '../../shared/requests/bridge.ts';
import type { Answer, Payload, RequestName } from '../../shared/requests/requests.ts';
import { bridge } from './bridge.ts';
import { notices } from './notices.svelte.ts';

/** A reply's value. A refusal is shown to the user and becomes null. */
export function unwrap<Value>(reply: Reply<Value>): Value | null {
  if (reply.ok) return reply.value;
  if (reply.message !== null) notices.refuse(reply.message);
  return null;
}

let unanswered = 0;
const watchers = new Set<(isAsking: boolean) => void>();

function count(change: 1 | -1): void {
  unanswered += change;
  for (const watcher of watchers) watcher(unanswered > 0);
}

/** Tells whether any request is still to be answered, now and at each change. Returns the way to stop. */
export function watchAsking(watcher: (isAsking: boolean) => void): () => void {
  watchers.add(watcher);
  watcher(unanswered > 0);
  return () => watchers.delete(watcher);
}

export async function ask<Name extends RequestName>(
  name: Name,
  payload: Payload<Name>,
): Promise<Answer<Name> | null> {
  count(1);
  try {
    return unwrap(await bridge.request(name, payload));
  } finally {
    count(-1);
  }
}
