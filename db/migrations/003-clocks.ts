/** Format 3 can name the clocks, and keeps with each of their shares its stretch of the timeline. */
export const STRETCH_COLUMN = 'ALTER TABLE levels ADD COLUMN stretch BLOB';
