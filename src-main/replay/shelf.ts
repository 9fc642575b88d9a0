/** What the page needs of a browser's storage. */
export interface TextStorage {
  readonly length: number;
  key: (index: number) => string | null;
  getItem: (key: string) => string | null;
  setItem: (key: string, text: string) => void;
}

/** JSON in a browser's storage. What the browser refuses to keep lasts as long as the page. */
export class Shelf {
  readonly #storage: () => TextStorage;
  readonly #unstored = new Map<string, unknown>();

  /** Even naming `localStorage` can throw, so it is fetched at each use. */
  constructor(storage: () => TextStorage) {
    this.#storage = storage;
  }

  get isStoring(): boolean {
    return this.#unstored.size === 0;
  }

  keys(): string[] {
    const keys = new Set(this.#unstored.keys());
    try {
      const storage = this.#storage();
      for (let index = 0; index < storage.length; index++) keys.add(storage.key(index) ?? '');
    } catch {
      // Nothing could be stored either, so the keys in memory are all.
    }
    return [...keys];
  }

  read(key: string): unknown {
    if (this.#unstored.has(key)) return this.#unstored.get(key);
    try {
      return JSON.parse(this.#storage().getItem(key) ?? 'null');
    } catch {
      return null;
    }
  }

  /** Each write also tries again those that were refused. */
  write(key: string, value: unknown): void {
    this.#unstored.set(key, value);
    for (const [waiting, item] of this.#unstored) {
      try {
        this.#storage().setItem(waiting, JSON.stringify(item));
        this.#unstored.delete(waiting);
      } catch {
        // `isStoring` now tells the reader.
      }
    }
  }
}
