// Stands in for node:util. The readers compare plain data only.
export { default as isDeepStrictEqual } from 'fast-deep-equal';
