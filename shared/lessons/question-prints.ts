import { z } from 'zod';
import { questionKeySchema } from './answers.ts';

export const MOST_WORDING = 500;

/** Enough of a question to know it again in another version of its lesson. */
export const questionPrintSchema = z.object({
  key: questionKeySchema,
  /** A digest of its kind, its right answer and its tolerance, and of none of its words. */
  substance: z.string().max(100),
  /** With its options' labels. */
  wording: z.string().max(MOST_WORDING),
  isAuthored: z.boolean(),
  /** Of an author's choice: a digest of each option's label, in order. */
  labels: z.array(z.string().max(100)).max(1000).optional(),
});
export type QuestionPrint = z.infer<typeof questionPrintSchema>;

/** All essays have one substance, and so do many authored choices. Only their words tell them apart. */
const LEAST_AUTHORED_LIKENESS = 0.5;

function triplesOf(wording: string): Set<string> {
  const letters = ` ${wording.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  return new Set(Array.from({ length: letters.length - 2 }, (_, at) => letters.slice(at, at + 3)));
}

/** From 0 to 1: the part of their runs of three letters that two wordings share. */
export function likeness(one: string, other: string): number {
  if (one === other) return 1;
  const [these, those] = [triplesOf(one), triplesOf(other)];
  const shared = [...these].filter((triple) => those.has(triple)).length;
  return (2 * shared) / (these.size + those.size || 1);
}

/** An answer names options by their places, so it would now say something else. */
function hasMovedOption({ labels = [] }: QuestionPrint, now: QuestionPrint): boolean {
  return labels.some((label, place) => now.labels?.includes(label) && now.labels[place] !== label);
}

/**
 * For each earlier question that is still asked, perhaps reworded or moved, its key now.
 * One that is missing was removed, or really changed.
 */
export function sameQuestions(earlier: QuestionPrint[], now: QuestionPrint[]): Map<string, string> {
  const pairs = earlier.flatMap((then) =>
    now
      .filter((one) => one.substance === then.substance && !hasMovedOption(then, one))
      .map(({ key, wording }) => ({
        from: then.key,
        to: key,
        alike: likeness(then.wording, wording),
      }))
      .filter(({ alike }) => !then.isAuthored || alike >= LEAST_AUTHORED_LIKENESS),
  );
  const keys = new Map<string, string>();
  const taken = new Set<string>();
  // The sort is stable, so questions that read alike are paired in their order.
  for (const { from, to } of pairs.sort((left, right) => right.alike - left.alike)) {
    if (keys.has(from) || taken.has(to)) continue;
    keys.set(from, to);
    taken.add(to);
  }
  return keys;
}
