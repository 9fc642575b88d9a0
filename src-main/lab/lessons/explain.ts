import { hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame, Neighbour, StepView } from '../../../shared/frames/frame.ts';
import type { Explanation } from '../../../shared/lessons/lesson.ts';
import type { LevelPlace } from '../../../shared/frames/level.ts';
import type { Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { isPrimalABound } from '../../../shared/run/settings.ts';
import { FocusedFrame, required, wordsOf } from './focused-frame.ts';
import { renderProse } from './prose.ts';
import type { Script, ScriptPage } from './script.ts';

/** The neighbour whose numbers tell the most in this phase. */
function subjectOf(
  { neighbours, contenders, winner }: StepView,
  { phase }: Position,
): Neighbour | undefined {
  const ranked = neighbours.toSorted(
    (left, right) => right.share - left.share || right.opening - left.opening,
  );
  const won = ranked.find(({ vertex }) => vertex === winner);
  if (phase === 'tournament')
    return (
      won ??
      ranked.find(({ vertex }) => contenders.some((contender) => contender.vertex === vertex))
    );
  if (phase === 'match') return won;
  return ranked.at(0);
}

/** The words that a page's or a passage's @when can ask for. */
function factsOf(
  { step, position, settings, guarantee }: Frame,
  subject: Neighbour | undefined,
  level = 0,
): Set<string> {
  const facts = {
    [step ? position.phase : 'start']: true,
    [settings.algorithm]: true,
    subject: subject !== undefined,
    shared: (subject?.share ?? 0) > 0,
    above: level > (subject?.weight ?? 0),
    poured: (step?.sharers ?? 0) > 0,
    dummy: (step?.dummyShare ?? 0) > 0,
    balanced: step?.balanced ?? true,
    certified: guarantee.failing.length === 0,
    bounded: isPrimalABound(settings, guarantee),
    opposed: (step?.contenders.length ?? 0) > 1,
  };
  return new Set(Object.keys(facts).filter((fact) => facts[fact]));
}

/** The first page of the script that fits this position, on this run's own numbers. */
export function explain(
  script: Script,
  reader: RunReader,
  position: Position,
  cursor?: LevelPlace,
): Explanation {
  const bare = new FocusedFrame(reader, position, null, null);
  const { step, level } = bare.frame;
  // At Account the words go with the figure, which is of the level under the cursor.
  const place =
    position.phase === 'account' && hasShares(bare.frame.settings) ? (cursor ?? level) : null;
  const subject = place
    ? step?.neighbours.find(({ vertex }) => vertex === place.vertex)
    : step
      ? subjectOf(step, position)
      : undefined;
  const at = subject ? bare.about(subject.vertex, place?.level ?? subject.weight) : bare;
  const facts = factsOf(at.frame, subject, place?.level);
  const holds = (conditions: string): boolean =>
    wordsOf(conditions).every((word) =>
      word.startsWith('!') ? !facts.has(word.slice(1)) : facts.has(word),
    );
  const argumentOf = ({ items }: ScriptPage, name: string): string =>
    items.flatMap((item) =>
      item.kind === 'directive' && item.name === name ? [item.argument] : [],
    )[0];

  const page = required(
    script.pages.find((candidate) => holds(argumentOf(candidate, 'when'))),
    'There is nothing to explain here.',
  );
  let isShown = true;

  const blocks = page.items.flatMap((item) => {
    if (item.kind === 'prose') return isShown ? renderProse(item, at) : [];
    if (item.name === 'when') isShown = holds(item.argument);
    return [];
  });
  return { title: page.title, blocks, lesson: argumentOf(page, 'lesson') };
}
