// A charge with three states, small enough to follow by hand. Its coin fires half the time, and only a
// firing at the top charge wins.

/** How many of 64 vertices have each charge, and no win that counts. */
export type Crowd = [number, number, number];
export type Move = 'counted' | 'gap';

export const AT_FIRST: Crowd = [32, 16, 16];

export const total = (crowd: Crowd): number => crowd[0] + crowd[1] + crowd[2];

export function followed(crowd: Crowd, move: Move): Crowd {
  const [none, one, two] = crowd;
  const winners = move === 'counted' ? two / 2 : 0;
  return [total(crowd) / 2 - winners, none / 2, (one + two) / 2];
}

/** A reset keeps the total, and forgets the charges. */
export function withResets(crowd: Crowd, move: Move): Crowd {
  const left = total(crowd);
  return move === 'gap' ? [left / 2, left / 4, left / 4] : followed(crowd, move);
}
