const MOST_REMEMBERED = 5000;

/** Remembers the results, for work that is repeated on the same few texts at every key. */
export function byText<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (!results.has(text)) {
      if (results.size > MOST_REMEMBERED) results.clear();
      results.set(text, compute(text));
    }
    return results.get(text) as Result;
  };
}
