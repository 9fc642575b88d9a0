import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { answerFileOf } from '../../../shared/lessons/attempt.ts';
import { buildLesson } from '../lessons/build.ts';

/** A choice, a number and an essay. */
export const POURING = readFileSync('fixtures/answers/pouring.md', 'utf8');

export const lessonOf = (source) => buildLesson('', source, true).lesson;
const pouring = lessonOf(POURING);

export const choice = (...chosen) => ({ kind: 'choice', chosen });
export const number = (value) => ({ kind: 'number', value });
export const essay = (text) => ({ kind: 'text', text });
export const RIGHT = { q1: choice(0, 1, 2), q2: number(1.05) };

/** What a handed-out page saves, at an hour of one day. */
export function saved(name, id, answers, { hour = 9, lesson = pouring } = {}) {
  const now = new Date(Date.UTC(2026, 0, 31, hour));
  return answerFileOf(lesson, { answers, scribbles: {} }, { name, id }, now);
}

/** What a page of format 1 saves: no id, no time and no prints. */
export function savedByRelease(student, answers, { title, version } = pouring) {
  return { ocsLabAnswers: 1, student, lesson: { title, version }, answers };
}

export function bytesOf(content) {
  if (content instanceof Uint8Array) return Buffer.from(content);
  return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}

export function zipOf(files, options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, bytesOf(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}
