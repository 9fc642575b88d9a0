import type { GAME_REQUESTS } from '../../../shared/game-requests.ts';
import type { Handlers, Parts } from '../handlers.ts';

export function gameHandlers(parts: Parts): Pick<Handlers, keyof typeof GAME_REQUESTS> {
  void parts;
  return {};
}
