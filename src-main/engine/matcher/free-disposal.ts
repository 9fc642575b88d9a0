/** Section 4.1: an offline vertex counts only the heaviest edge that it has been matched by. */
export class FreeDisposal {
  readonly held: Float64Array;
  value = 0;

  constructor(offlineCount: number) {
    this.held = new Float64Array(offlineCount);
  }

  clear(): void {
    this.held.fill(0);
    this.value = 0;
  }

  /** Returns what the match gains. */
  match(vertex: number, weight: number): number {
    const gain = Math.max(0, weight - this.held[vertex]);
    if (gain > 0) this.held[vertex] = weight;
    this.value += gain;
    return gain;
  }
}
