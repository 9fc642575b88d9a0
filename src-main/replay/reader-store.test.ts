import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerFileSchema } from '../../shared/lessons/answer-file.ts';
import { answerFileOf } from '../../shared/lessons/attempt.ts';
import { Reading } from '../../shared/lessons/reading.ts';
import { buildLesson } from '../lab/lessons/build.ts';
import { ReaderStore } from './reader-store.ts';

const SOURCE = `# Pouring
## Shares
@instance tour
@at v5 arrive
@predict shares: Who gets some?
@predict number {{beta}}: What is the level?
@at v5 water-fill
It is {{beta}}.
## Why
@predict text: Why does the level stop where it does?
`;
const lessonOf = (source) => buildLesson('one', source, false).lesson;
const lesson = lessonOf(SOURCE);
const reworded = lessonOf(
  SOURCE.replace('Who gets some', 'Who gets a share').replace('it does?', 'it stops?'),
);

const [ADA, BO] = [
  { name: 'Ada', id: '007' },
  { name: 'Bo', id: '8' },
];
const one = { kind: 'number', value: 1 };
const typed = (text, at = 1) => ({ chosen: [], typed: text, at });

function storageOf(items = new Map()) {
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
  };
}

function open(local, session = storageOf(), isReload = false) {
  const store = new ReaderStore([lesson], { local: () => local, session: () => session, isReload });
  return Object.assign(store, {
    reloaded: () => open(local, session, true),
    reopened: () => open(local, session),
  });
}

test('someone who only reads is asked nothing, and two such tabs share one attempt', () => {
  const local = storageOf();
  open(local).writeProgress(lesson, { page: 1, finished: [] });
  const [first, second] = [open(local), open(local)];
  expect(first.roll.desk().offers).toEqual([]);
  expect(first.progress(lesson).page).toBe(1);
  first.recordAnswer(lesson, 'q2', one);
  second.recordAnswer(lesson, 'q2', { kind: 'shown' });
  expect(second.attempt(lesson).answers).toEqual({ q2: one });
});

test('the next student sees none of the last one’s work, even in the same tab', () => {
  const ada = open(storageOf());
  ada.recordAnswer(lesson, 'q2', one);
  ada.recordScribble(lesson, 'q3', typed('Mine'));
  ada.roll.sign(ADA);

  const next = ada.reopened();
  expect(next.roll.desk()).toMatchObject({ reader: null, offers: [ADA] });
  expect(next.reloaded().roll.desk().reader).toBeNull();
  expect(() => next.recordAnswer(lesson, 'q1', { kind: 'shown' })).toThrow('whose work');
  next.roll.beginAs({ name: 'Ada', id: '7' });
  expect(next.attempt(lesson)).toEqual({ answers: {}, scribbles: {} });
  next.roll.beginAs({ name: ' ADA', id: '007' });
  expect(next.attempt(lesson)).toEqual({ answers: { q2: one }, scribbles: { q3: typed('Mine') } });
});

test('work without a name stays on offer, and signing it changes no earlier answer', () => {
  const local = storageOf();
  const unnamed = open(local);
  unnamed.recordAnswer(lesson, 'q2', one);
  unnamed.recordAnswer(lesson, 'q1', { kind: 'shown' });
  const ada = open(local);
  ada.roll.beginAs(ADA);
  ada.recordAnswer(lesson, 'q2', { kind: 'shown' });
  expect(open(local).roll.desk().offers).toMatchObject([ADA, { name: '' }]);
  unnamed.roll.sign(ADA);
  expect(ada.attempt(lesson).answers).toEqual({ q1: { kind: 'shown' }, q2: { kind: 'shown' } });
});

test('a reworded or moved question keeps its answer, and a changed one is open again', () => {
  const store = open(storageOf());
  store.recordAnswer(lesson, 'q2', one);
  store.recordScribble(lesson, 'q3', typed('Because'));
  expect(store.attempt(reworded)).toEqual(store.attempt(lesson));
  const moved = lessonOf(SOURCE.replace('@predict shares: Who gets some?\n', ''));
  expect(store.attempt(moved)).toEqual({
    answers: { q1: one },
    scribbles: { q2: typed('Because') },
  });
  const changed = lessonOf(
    SOURCE.replace('number {{beta}}', 'number {{gain}}').replace(
      /Why does.*/,
      'Name a flaw of greedy.',
    ),
  );
  expect(store.attempt(changed)).toEqual({ answers: {}, scribbles: {} });
});

test('an essay is handed in as far as it is written, and an unchecked number is not', () => {
  const store = open(storageOf());
  store.recordScribble(lesson, 'q2', typed('1.05'));
  store.recordScribble(lesson, 'q3', typed('Half a th'));
  const file = answerFileOf(lesson, store.attempt(lesson), ADA, new Date(0));
  expect(answerFileSchema.parse(file)).toMatchObject({
    student: 'Ada',
    id: '007',
    unfinished: ['q3'],
  });
  expect(file.answers).toEqual({ q3: { kind: 'text', text: 'Half a th' } });
});

test('finds the work that a released page stored, and drops only what is damaged', () => {
  const work = { progress: { page: 7, finished: [1, 9] }, answers: { q2: one, q1: 'no' } };
  const local = storageOf(new Map([[`ocs-lab ${lesson.version} one`, JSON.stringify(work)]]));
  const store = open(local);
  store.roll.continueAs(store.roll.desk().offers[0].key);
  expect(store.progress(lesson)).toEqual({ page: 0, finished: [1] });
  expect(store.attempt(lesson).answers).toEqual({ q2: one });
  for (const key of local.items.keys()) local.items.set(key, '{');
  expect(store.attempt(lesson).answers).toEqual({});
});

test('works on, and says so, when storage is refused or fills up', () => {
  const refuse = () => {
    throw new Error('refused');
  };
  const refused = new ReaderStore([lesson], { local: refuse, session: refuse, isReload: false });
  expect(refused.roll.desk().isStoring).toBe(false);
  refused.recordAnswer(lesson, 'q2', one);
  expect(refused.attempt(lesson).answers).toEqual({ q2: one });

  const local = storageOf();
  const store = open(local);
  const { setItem } = local;
  local.setItem = refuse;
  store.recordAnswer(lesson, 'q2', one);
  expect(store.roll.desk().isStoring).toBe(false);
  local.setItem = setItem;
  store.writeProgress(lesson, { page: 1, finished: [] });
  expect(store.roll.desk().isStoring).toBe(true);
  expect(store.reloaded().attempt(lesson).answers).toEqual({ q2: one });
});

test('no sequence of moves, reloads and second tabs changes a stored answer or loses one', () => {
  const acts = [
    'on',
    'back',
    'page',
    'check',
    'show',
    'type',
    'reload',
    'reopen',
    'ada',
    'bo',
    'reword',
  ];
  const step = fc.record({ tab: fc.nat(2), act: fc.constantFrom(...acts), value: fc.nat(9) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const local = storageOf();
      const expected = { Ada: { answers: {}, scribbles: {} }, Bo: { answers: {}, scribbles: {} } };
      const tabs = [0, 1, 2].map(() => ({
        store: open(local),
        edition: lesson,
        spot: { page: 0, beat: 0 },
        who: null,
      }));
      const begin = (tab, student) => {
        tab.store.roll.beginAs(student);
        tab.who = student.name;
      };
      for (const tab of tabs) begin(tab, ADA);

      for (const [time, { tab: index, act, value }] of steps.entries()) {
        const tab = tabs[index];
        const { store, edition } = tab;
        const work = expected[tab.who];
        const reading = new Reading(edition, (key) => !store.attempt(edition).answers[key]);
        if (act === 'on' || act === 'back')
          tab.spot = reading.turn(tab.spot, act === 'on' ? 1 : -1) ?? tab.spot;
        if (act === 'page') tab.spot = reading.nearest({ page: value % 2, beat: value });
        store.writeProgress(edition, { page: tab.spot.page, finished: [] });
        const key = reading.beatAt(tab.spot).prediction?.key;
        if (key && work && (act === 'check' || act === 'show')) {
          const answer = act === 'show' ? { kind: 'shown' } : { kind: 'number', value };
          store.recordAnswer(edition, key, answer);
          work.answers[key] ??= answer;
          work.scribbles[key] = undefined;
        }
        if (key && work && act === 'type') {
          store.recordScribble(edition, key, typed(String(value), time));
          if (!work.answers[key]) work.scribbles[key] = typed(String(value), time);
        }
        if (act === 'reload') tab.store = store.reloaded();
        if (act === 'reopen') Object.assign(tab, { store: store.reopened(), who: null });
        if (act === 'ada' || act === 'bo') begin(tab, act === 'ada' ? ADA : BO);
        if (act === 'reword') tab.edition = edition === lesson ? reworded : lesson;

        for (const { store, edition, who } of tabs)
          expect(store.attempt(edition)).toEqual(expected[who] ?? { answers: {}, scribbles: {} });
      }
    }),
    { seed: 20, numRuns: 60 },
  );
});
