/** Keeps the answer to the latest question, unless it failed. */
export class LastAnswer<Value> {
  #last: { key: string; value: Promise<Value> } | null = null;

  get(question: unknown[], compute: () => Promise<Value>): Promise<Value> {
    const key = JSON.stringify(question);
    if (this.#last?.key === key) return this.#last.value;
    const value = compute();
    this.#last = { key, value };
    value.catch(() => (this.#last = null));
    return value;
  }
}
