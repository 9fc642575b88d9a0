import type { Reply } from '../../shared/bridge.ts';
import type { Answer, Payload, RequestName } from '../../shared/requests.ts';
import { bridge } from './bridge.ts';
import { notices } from './notices.svelte.ts';

/** A reply's value. A refusal is shown to the user and becomes null. */
export function unwrap<Value>(reply: Reply<Value>): Value | null {
  if (reply.ok) return reply.value;
  if (reply.message !== null) notices.refuse(reply.message);
  return null;
}

export async function ask<Name extends RequestName>(
  name: Name,
  payload: Payload<Name>,
): Promise<Answer<Name> | null> {
  return unwrap(await bridge.request(name, payload));
}
