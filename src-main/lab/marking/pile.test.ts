import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answersAsText } from '../../../shared/lessons/answer-file.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { MARKING_LIMITS } from '../../../shared/basics/limits.ts';
import { bytesOf, essay, POURING, RIGHT, saved, zipOf } from '../testing/homework.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { Pile } from './pile.ts';

const ada = saved('Ada', '007', RIGHT);
const zoe = saved('Zoë', '8', { q3: essay('“β” is <b>high</b>') });

/** For each file found, whose answers it has, or why it has none. */
function read(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytesOf(content));
  return readPath(path, name);
}

function readPath(path, name) {
  const pile = new Pile();
  pile.addPath(path, name);
  return Object.fromEntries(pile.found.map((one) => [one.file, one.reason ?? one.answers.student]));
}

/** Changes a field of every entry in a zip's directory. */
function withField(zip, offset, value, size = 4) {
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUIntLE(value, at + offset, size);
  return zip;
}
const [FLAGS, CHECKSUM, SIZE] = [8, 16, 24];

test.each([0, 6])('a zip at level %i is read through its folders and inner zips', (level) => {
  const files = {
    'week 3/Ada/deep/a.json': ada,
    'week 3/Zoë.zip': zipOf({ 'z.json': zoe }),
    '__MACOSX/week 3/._a.json': 'x',
    'week 3/.DS_Store': 'x',
    'week 3/Thumbs.db': 'x',
  };
  expect(read('c.zip', zipOf(files, { level }))).toEqual({
    'c.zip/week 3/Ada/deep/a.json': 'Ada',
    'c.zip/week 3/Zoë.zip/z.json': 'Zoë',
  });
});

test('a folder is read to any depth, with the zips in it', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'a', 'b'), { recursive: true });
  writeFileSync(join(folder, 'a', 'b', 'ada.json'), bytesOf(ada));
  writeFileSync(join(folder, 'a', 'z.zip'), zipOf({ 'z.json': zoe }));
  expect(Object.values(readPath(folder, 'class')).sort()).toEqual(['Ada', 'Zoë']);
});

test('a zip that would pass a limit is refused by that limit', () => {
  const many = (count) =>
    zipOf(Object.fromEntries(range(count).map((at) => [`${at}.json`, ''])), { level: 0 });
  const megabytes = (count) => withField(many(count), SIZE, 1e6);
  expect(Object.keys(read('c.zip', megabytes(500)))).toHaveLength(500);
  expect(read('c.zip', megabytes(501))).toEqual({
    'c.zip': 'Unpacked, it would pass the limit of 500 MB. Unpack it first.',
  });
  expect(read('c.zip', many(MARKING_LIMITS.files + 1))['c.zip']).toMatch(/limit of 20,000 files/);

  const nested = (depth) => zipOf(depth > 1 ? { 'in.zip': nested(depth - 1) } : { a: ada });
  expect(Object.values(read('c.zip', nested(4)))).toEqual(['Ada']);
  expect(Object.values(read('c.zip', nested(5)))[0]).toMatch(/limit of 4 zip files/);
});

test('one student’s oversized zip does not cost the class its marks', () => {
  const large = zipOf(Object.fromEntries(range(501).map((at) => [`${at}`, ''])));
  const found = read('c.zip', zipOf({ 'bo.zip': withField(large, SIZE, 1e6), 'a.json': ada }));
  expect(found).toEqual({
    'c.zip/bo.zip': expect.stringContaining('500 MB'),
    'c.zip/a.json': 'Ada',
  });
});

test.each([
  ['cut short', (zip) => zip.subarray(0, -30), /damaged or cut short/],
  ['larger than it says', (zip) => withField(zip, SIZE, 10), /damaged inside/],
  ['altered', (zip) => withField(zip, CHECKSUM, 1), /damaged inside/],
  ['locked', (zip) => withField(zip, FLAGS, 1, 2), /password/],
  ['empty', () => zipOf({}), /empty zip/],
])('a zip that is %s says so', (_, spoil, reason) => {
  expect(Object.values(read('c.zip', spoil(zipOf({ 'a.json': ada }))))).toEqual([
    expect.stringMatching(reason),
  ]);
});

test('a stray file is named for what it is', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'pouring.md'), POURING);
  const lab = openLab(folder);
  const { id } = await lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'pouring.md')) });
  await lab.writing(join(folder, 'page.html'), 'exportLessons', { ids: [id] });
  const page = readFileSync(join(folder, 'page.html'));

  const strays = {
    'homework.html': [page, 'the lesson page itself'],
    'renamed.json': [page, 'the lesson page itself'],
    'scan.json': ['%PDF-1.7', 'a PDF'],
    'essay.docx': [zipOf({ '[Content_Types].xml': '' }), 'a Word document'],
    'photo.HEIC': ['x', 'a picture'],
    'empty.json': ['', 'empty'],
    'cut.json': ['{"ocsLabAnswers": 1, "stu', 'damaged'],
    'huge.json': [' '.repeat(1e6 + 1), 'too large'],
  };
  for (const [name, [content, kind]] of Object.entries(strays)) {
    expect(read(name, content)[name]).toContain(`It is ${kind}`);
    expect(read('c.zip', zipOf({ [name]: content }))[`c.zip/${name}`]).toContain(`It is ${kind}`);
  }
});

test.each([
  ['as it is', (text) => text],
  ['in a quoted mail', (text) => `Dear all,\r\n> ${text.replaceAll(' ', '\r\n> ')}\r\nZoë`],
  ['as a course site’s HTML', (text) => `<p>${text.replaceAll(' ', '&nbsp;<br>')}</p>`],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('copied answers are read %s', (_, paste) => {
  const path = join(scratchFolder(), 'text');
  writeFileSync(path, paste(answersAsText(zoe)));
  const pile = new Pile();
  pile.addPath(path, 'text');
  expect(pile.found.map(({ answers }) => answers)).toEqual([zoe]);
});

test('one text can hold several students’ answers, and a cut one is named', () => {
  const text = [answersAsText(ada), answersAsText(ada).slice(0, 90), answersAsText(zoe)].join('\n');
  expect(read('all.txt', text)).toEqual({
    'all.txt': 'Ada',
    'all.txt #2': 'Its pasted answers are damaged or cut short.',
    'all.txt #3': 'Zoë',
  });
});
