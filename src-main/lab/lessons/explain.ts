import type { Frame, Neighbour, StepView } from '../../../shared/frame.ts';
import type { Explanation } from '../../../shared/lesson.ts';
import type { Position } from '../../../shared/position.ts';
import type { RunReader } from '../../../shared/run-reader.ts';
import { Moment, required, wordsOf } from './moment.ts';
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
  return (
    (phase === 'account' ? ranked.find(({ resetChance }) => resetChance > 0) : undefined) ??
    ranked.at(0)
  );
}

/** The words that a page's or a passage's @when can ask for. */
function factsOf(
  { step, position, settings, guarantee }: Frame,
  subject: Neighbour | undefined,
): Set<string> {
  const facts = {
    [step ? position.phase : 'start']: true,
    [settings.algorithm]: true,
    subject: subject !== undefined,
    shared: (subject?.share ?? 0) > 0,
    reset: (subject?.resetChance ?? 0) > 0,
    dummy: (step?.dummyShare ?? 0) > 0,
    balanced: step?.balanced ?? true,
    certified: guarantee.failing.length === 0,
    opposed: (step?.contenders.length ?? 0) > 1,
  };
  return new Set(Object.keys(facts).filter((fact) => facts[fact]));
}

/** The first page of the script that fits this position, on this run's own numbers. */
export function explain(script: Script, reader: RunReader, position: Position): Explanation {
  const bare = new Moment(reader, position, null, null);
  const subject = bare.frame.step ? subjectOf(bare.frame.step, position) : undefined;
  const at = subject ? bare.about(subject.vertex, subject.weight) : bare;
  const facts = factsOf(at.frame, subject);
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
  let moment = at;
  const blocks = page.items.flatMap((item) => {
    if (item.kind === 'prose') return isShown ? renderProse(item, moment) : [];
    if (item.name === 'when') isShown = holds(item.argument);
    if (item.name === 'above' && isShown)
      moment = at.about(undefined, at.bands('after').find(({ upTo }) => upTo > at.level)?.upTo);
    return [];
  });
  return { title: page.title, blocks, lesson: argumentOf(page, 'lesson') };
}
