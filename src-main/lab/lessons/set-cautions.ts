import { questionsOf } from '../../../shared/lessons/answers.ts';
import type { Block, Inline, LessonPage, Prediction } from '../../../shared/lessons/lesson.ts';
import { listed, quoted } from '../../../shared/run/words.ts';
import { type BuiltLesson, plainText } from './build.ts';

export const nameOf = ({ key, question }: Prediction): string =>
  `question ${key.slice(1)}, ${quoted(plainText(question))},`;

const rightOnes = ({ options }: Prediction): string =>
  options.map(({ isRight }) => Number(isRight)).join('');

function cautionAbout(own: Prediction, inSets: Prediction[]): string | undefined {
  if (own.kind === 'text') return;
  if (own.isAuthored)
    return `In ${nameOf(own)} your own answer counts for every set. See that it holds for other weights.`;
  if (inSets.some((asked) => rightOnes(asked) !== rightOnes(own)))
    return `In ${nameOf(own)} the right choice differs between sets. See that your words after it hold for each.`;
  const targets = inSets.flatMap(({ target }) => target ?? []);
  const setsPassedBy = (guess: number): number =>
    targets.filter(({ value, tolerance }) => Math.abs(guess - value) <= tolerance).length;
  if (targets.some(({ value }) => setsPassedBy(value) > targets.length / 2))
    return `In ${nameOf(own)} one number is right for most sets, so it can be copied.`;
}

function typedIn(piece: Block | Inline): string[] {
  if ('children' in piece) return piece.children.flatMap(typedIn);
  if (piece.kind === 'paragraph') return piece.inlines.flatMap(typedIn);
  if (piece.kind === 'list') return piece.items.flat().flatMap(typedIn);
  if (piece.kind === 'quote') return piece.blocks.flatMap(typedIn);
  return piece.kind === 'text' ? [piece.text] : [];
}

/** A number that stands alone, and is not a citation such as (16) or Lemma 6.4. */
const NUMBER =
  /(?<![\p{L}\d.(]|(?:lemma|section|lesson|fact|proposition|theorem|definition|page|question)s? )\d+(?:\.\d+)?/giu;

/** Whether its words have a number that is one of its weights. A 1 is more often the whole of a share. */
function typesWeight({ scene, beats }: LessonPage, { scenes }: BuiltLesson): boolean {
  const edges = scenes.get(scene)?.record.instance.online.flatMap((arrival) => arrival.edges) ?? [];
  const words = beats.flatMap(({ blocks, prediction }) => [
    ...[...blocks, ...(prediction?.question ?? [])].flatMap(typedIn),
    ...(prediction?.isAuthored ? prediction.options.map(({ label }) => label) : []),
  ]);
  const typed = (words.join('\n').match(NUMBER) ?? []).map(Number);
  return edges.some(({ weight }) => weight !== 1 && typed.includes(weight));
}

/** What an author should look at before handing out these sets. */
export function cautionsAbout(own: BuiltLesson, sets: BuiltLesson[]): string[] {
  const asked = sets.map(({ lesson }) => questionsOf(lesson));
  const cautions = questionsOf(own.lesson).flatMap(
    (question, index) =>
      cautionAbout(
        question,
        asked.map((questions) => questions[index]),
      ) ?? [],
  );
  const pages = own.lesson.pages.flatMap((page, index) =>
    typesWeight(page, own) ? [String(index + 1)] : [],
  );
  if (pages.length > 0)
    cautions.push(
      `A weight seems to be typed on ${pages.length > 1 ? 'pages' : 'page'} ${listed(pages)}, and will not vary. Insert it as a value.`,
    );
  return cautions;
}
