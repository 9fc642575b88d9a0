/** A lesson's text, cut before each page's heading. Joined again, the parts are the same text. */
export function splitPages(source: string): { preamble: string; pages: string[] } {
  const parts = source.split(/^(?=## +\S)/m);
  return /^## +\S/.test(parts[0])
    ? { preamble: '', pages: parts }
    : { preamble: parts[0], pages: parts.slice(1) };
}
