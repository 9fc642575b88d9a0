import { LabError } from '../../../shared/basics/errors.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { atDirective, splitPages } from '../../../shared/lessons/lesson-source.ts';
import { PHASE_NAMES, type Position } from '../../../shared/run/position.ts';
import type { Settings } from '../../../shared/run/settings.ts';
import { writeOwnJson } from '../../formats/json/own.ts';
import { readScript } from './script.ts';

/** The directives that are still in force at some point of a lesson, as they were written. */
interface Carried {
  instance: string;
  sets: string[];
  at: string;
  focus: string;
  pour: string;
  hide: string;
  claim: string;
}

const AT_FIRST: Carried = {
  instance: '@instance tour',
  sets: [],
  at: '@at start',
  focus: '@focus',
  pour: '',
  hide: '@hide',
  claim: '@claim',
};

const fenced = (json: string): string => `\`\`\`instance\n${json.trim()}\n\`\`\``;

function directivesIn(text: string): { name: string; written: string }[] {
  const [{ items }] = readScript(`# -\n## -\n${text.replace(/^#.*/, '')}`).pages;
  return items.flatMap((item) => {
    if (item.kind !== 'directive') return [];
    const { name, argument } = item;
    return [
      {
        name,
        written: argument.startsWith('\n') ? fenced(argument) : `@${name} ${argument}`.trim(),
      },
    ];
  });
}

function after(carried: Carried, text: string): Carried {
  return directivesIn(text).reduce((so, { name, written }) => {
    if (name === 'instance')
      return { ...AT_FIRST, instance: written, hide: so.hide, claim: so.claim };
    if (name === 'set') return { ...so, sets: [...so.sets, written] };
    if (name === 'at') return { ...so, at: written, pour: '' };
    return ['focus', 'pour', 'hide', 'claim'].includes(name) ? { ...so, [name]: written } : so;
  }, carried);
}

/** The directives that take a lesson from one state to another. */
function bridge(from: Carried, to: Carried): string[] {
  const isSameRun = from.instance === to.instance && from.sets.join() === to.sets.join();
  const start = isSameRun ? from : { ...AT_FIRST, hide: from.hide, claim: from.claim };
  const moves = start.at !== to.at || start.pour !== to.pour;
  return [
    ...(isSameRun ? [] : [to.instance, ...to.sets]),
    ...(moves ? [to.at, to.pour] : []),
    ...(['focus', 'hide', 'claim'] as const).flatMap((name) =>
      start[name] === to[name] ? [] : to[name],
    ),
  ].filter((line) => line !== '');
}

/**
 * Adds to a page the directives that it used to inherit, so that it shows the same in its new
 * place.
 */
function standingAlone(page: string, expected: Carried, found: Carried): string {
  const names = directivesIn(page).map(({ name }) => name);
  const isOwnInstance = names.includes('instance');
  const wanted = {
    ...(isOwnInstance ? found : expected),
    hide: names.includes('hide') ? found.hide : expected.hide,
    claim: names.includes('claim') ? found.claim : expected.claim,
  };
  const lines = bridge(found, wanted);
  return lines.length === 0
    ? page
    : page.replace(/^.*/, (heading) => [heading, ...lines].join('\n'));
}

const ended = (text: string): string => `${text.trimEnd()}\n\n`;

/** Moves a page, or removes it. Every page goes on showing what it showed. */
export function withPageMoved(source: string, from: number, to: number | null): string {
  const { preamble, pages } = splitPages(source);
  if (from >= pages.length || (to ?? 0) >= pages.length)
    throw new LabError('That page is no longer there.');
  if (to === null && pages.length === 1) throw new LabError('A lesson needs at least one page.');
  const first = after(AT_FIRST, preamble.trimStart());
  let carried = first;
  const placed = pages.map((text) => {
    const expected = carried;
    carried = after(carried, text);
    return { text, expected };
  });
  const [moved] = placed.splice(from, 1);
  if (to !== null) placed.splice(to, 0, moved);

  carried = first;
  const texts = placed.map(({ text, expected }) => {
    const whole = standingAlone(text, expected, carried);
    carried = after(carried, whole);
    return whole;
  });
  return `${[preamble, ...texts].map(ended).join('').trimEnd()}\n`;
}

export interface SessionPosition {
  instance: Instance;
  settings: Settings;
  position: Position;
}

function placeOf({ instance, position: { arrival, phase } }: SessionPosition): {
  heading: string;
  at: string;
} {
  if (arrival < 0) return { heading: 'Before the first arrival', at: '@at start' };
  const { label } = instance.online[arrival];
  return {
    heading: `${PHASE_NAMES[phase]}: ${label.replace(/[\s\p{Cc}]+/gu, ' ')}`,
    at: atDirective(label, { arrival, phase }),
  };
}

/** Adds a page that shows the session’s position. It brings the instance along unless the last page has the same. */
export function withPageAdded(source: string, session: SessionPosition): string {
  const { preamble, pages } = splitPages(source);
  const carried = [preamble.trimStart(), ...pages].reduce(after, AT_FIRST);
  const { heading, at } = placeOf(session);
  const { algorithm, m, p, seed } = session.settings;
  const wanted = {
    ...AT_FIRST,
    claim: carried.claim,
    instance: fenced(writeOwnJson(session.instance)),
    sets: [`@set algorithm=${algorithm} m=${m} p=${p} seed=${seed}`],
  };
  // The position is always written, so that the author sees where to change it.
  const lines = bridge({ ...carried, at: wanted.at, pour: '' }, wanted);
  return `${ended(source)}${[`## ${heading}`, ...lines, at].join('\n')}\n\n`;
}
