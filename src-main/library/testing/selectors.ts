/** Definition 2's bound, as an F. */
export const ofQuality = (quality) => (k) => 2 ** -k * (1 - quality) ** Math.max(0, k - 1);

export const coin = {
  name: 'coin',
  m: 2,
  F: ofQuality(0),
  create: (random) => (draws) => draws[random() < 0.5 ? 0 : 1],
};
