/** What a numbered item of the paper says. Its text holds $TeX$ and $$displayed TeX$$. */
export interface Statement {
  title: string;
  text: string;
}

/** statement('Title')`text`, in which a backslash needs no escape and a line break is a space. */
export function statement(title: string): (words: TemplateStringsArray) => Statement {
  return ({ raw }) => ({ title, text: raw[0].replace(/\s+/g, ' ').trim() });
}
