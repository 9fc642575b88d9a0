/** All that the primal-dual algorithm knows of an (F, m)-discrete OCS. */
export interface Analysis {
  m: number;
  /** F(0) … F(k*). Beyond k* it falls by `tailRatio` a step, as in (11). */
  F: number[];
  /** The sequence whose Poisson mean is a(x). It has the same tail as F. */
  A: number[];
  tailRatio: number;
  gamma: number;
  /** The r of Definition 11: how fast a share at a lower weight breaks the run above it. */
  resetRate: number;
}
