/** The requests of the opening game and of the adversary's. */
export const GAME_REQUESTS = {};
