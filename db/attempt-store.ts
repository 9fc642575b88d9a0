/** Beside `lesson_answers`: what a version asked, and what is half typed. */
export const ATTEMPT_TABLE = `
  CREATE TABLE lesson_attempts (
    lesson TEXT NOT NULL,
    version TEXT NOT NULL,
    prints TEXT NOT NULL,
    drafts TEXT NOT NULL,
    PRIMARY KEY (lesson, version)
  ) STRICT;`;
