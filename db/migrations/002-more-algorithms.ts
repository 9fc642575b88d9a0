/**
 * Format 2 has the same tables. Its columns can name more algorithms and hold other kinds of
 * offer, and the number makes an older lab ask for an update where it would have reported damage.
 */
export const NAME_THE_ANALYSIS = `
UPDATE session SET analysis = json_set(analysis, '$.kind', 'resets')
WHERE CASE WHEN json_valid(analysis) THEN json_type(analysis) = 'object' END;
`;
