import Sqlite from 'better-sqlite3';
import iconv from 'iconv-lite';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitPages, withVary } from '../../../shared/lessons/lesson-source.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { faultIn } from './own-lessons.ts';
import { readScript } from './script.ts';

/** The body begins on line 5. */
const lessonWith = (body) => `# Mine\n## One\nFirst words,\nand more.\n${body}\n`;
const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;
const BOMB = `$\\def\\a{${'x'.repeat(3000)}}\\def\\b{${'\\a'.repeat(30)}}${'\\b'.repeat(30)}$`;

const TOO_MUCH = [
  ['nested definitions', BOMB, /^Line 5: .*its macros make it too long/],
  ['deep emphasis', nested('*', '*', 20_000), /^Line 5: .*nested more than 20 deep/],
  ['deep emphasis in a term', `[${nested('*', '*', 9000)}](term:beta)`, /^Line 5: .*nested/],
  ['emphasis below a formula of three lines', `$$\nx\n$$\n${nested('*', '*', 50)}`, /^Line 8: /],
  ['deep quotes', `${'> '.repeat(5000)}x`, /^Line 5: .*nested more than 20 deep/],
  ['deep lists', `${'- '.repeat(5000)}x`, /^Line 5: .*nested more than 20 deep/],
  ['brackets', `## Two\n\`\`\`instance\n${'['.repeat(20_000)}\n\`\`\``, /^Line 7: .*nested more/],
  ['deep TeX in a question', `@predict text: $${nested('{ ', '}', 3000)}$`, /^Line 5: .*nested/],
  ['many definitions', '$\\def\\a{x}\\a$\n'.repeat(300), /^Line 205: .*200 definitions/],
  ['many directives', '@reveal\n'.repeat(20_000), /^Line 3005: .*3000 directives/],
  ['many runs', `## Two\n${'@set seed=2\n@focus a\n'.repeat(300)}`, /^Line 405: .*200 times/],
];

test.each(TOO_MUCH)('a lesson with %s is refused by its line', (_, body, message) => {
  expect(faultIn(lessonWith(body))).toMatch(message);
});

test.each([
  nested('**', '**', 20),
  `${'- '.repeat(20)}x`,
  '```instance\n{"offline":\u00a0["[[[[[[[[[[[[[[[[[[[[[[[[\u00a0"], "online": [{"id": "v", "weights": {}}]}\n```',
])('a lesson within the limits is not (%#)', (body) => {
  expect(faultIn(`# Mine\n## One\n${body}`)).toBeNull();
});

test('a linked file that goes past a limit harms no other lesson', async () => {
  const path = join(scratchFolder(), 'mine.md');
  writeFileSync(path, lessonWith(''));
  const lab = openLab(scratchFolder());
  const { id } = await lab.ask('lessonFile', { ticket: lab.ticketFor(path) });
  const listed = await lab.ask('lessons');
  for (const [, body, message] of TOO_MUCH.slice(0, 7)) {
    writeFileSync(path, lessonWith(body));
    expect(await lab.ask('lessons')).toEqual(listed);
    expect((await lab.ask('lessonDraft', { id })).fault).toMatch(message);
  }
});

test.each([lessonWith(BOMB), 'No title'])(
  'a stored lesson with no valid text is listed, says why, and can be mended (%#)',
  async (stored) => {
    const folder = scratchFolder();
    await openLab(folder).close();
    const library = new Sqlite(join(folder, 'home', 'library.sqlite'));
    library.prepare(`INSERT INTO own_lessons VALUES ('old', ?, ?, NULL, NULL)`).run(stored, stored);
    library.close();

    const [lab, id] = [openLab(folder), 'old'];
    expect((await lab.ask('lessons')).at(-1)).toMatchObject({ id, pageCount: 1 });
    const { source, fault, lesson } = await lab.ask('lessonDraft', { id });
    expect([source, fault]).toEqual([stored, faultIn(stored)]);
    expect(JSON.stringify(lesson.pages)).toContain('cannot be shown');
    await expect(lab.ask('exportLessons', { ids: [id] })).rejects.toThrow(fault);
    expect((await lab.ask('writeLesson', { id, source: lessonWith('') })).fault).toBeNull();
  },
);

describe('a lesson’s file', () => {
  async function open(bytes) {
    const path = join(scratchFolder(), 'mine.md');
    writeFileSync(path, bytes);
    const lab = openLab(scratchFolder());
    const { id } = await lab.ask('lessonFile', { ticket: lab.ticketFor(path) });
    const { source } = await lab.ask('lessonDraft', { id });
    return { source, told: (await lab.ask('snapshot')).notices.map(({ text }) => text) };
  }

  test.each([
    ['cp1251', 'Паросочетания', 'Кто получит долю?'],
    ['gbk', '在线匹配', '谁得到份额？'],
    ['big5', '線上匹配', '誰得到份額？'],
    ['cp932', 'オンラインマッチング', '水位を表示します。'],
    ['cp949', '온라인 매칭', '누가 몫을 받습니까?'],
    ['cp1252', 'Größe', 'Qui reçoit “une part” ?'],
  ])('in %s is read rightly, and the guess is told', async (encoding, title, words) => {
    for (const text of [`# ${title}\n## One\n`, `# ${title}\n## One\n@at v5 arrive\n${words}\n`])
      expect(await open(iconv.encode(text, encoding))).toEqual({
        source: text,
        told: [expect.stringMatching(/^mine\.md is not UTF-8, so it was read as/)],
      });
  });

  test('is measured in characters, as a draft is', async () => {
    const text = `# Длинный\n## Один\n${'слово '.repeat(30_000)}`;
    expect(await open(text)).toEqual({ source: text, told: [] });
    await expect(open(text.repeat(2))).rejects.toThrow(/at most 200000 characters/);
  });
});

test.each(['\u00a0', '\u202f', '\u3000', '\t'])('%j will do as the space after a #', (space) => {
  const source = `#${space}Mine\n##${space}One\n##${space} Two\n`;
  expect(readScript(withVary(source, true))).toMatchObject({
    title: 'Mine',
    varies: true,
    pages: [{ title: 'One' }, { title: 'Two' }],
  });
  expect(splitPages(source).pages).toHaveLength(2);
});
