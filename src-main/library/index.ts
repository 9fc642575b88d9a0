// What `import … from 'ocs-lab'` gives. Every export here is promised to later releases.
export { certify } from './certify.ts';
export { readInstance } from './read.ts';
export { refute } from './refute.ts';
export { createMatcher, optimum, run } from './run.ts';
export { simulate } from './simulate.ts';
export type * from './types.ts';
export { worstCase } from './worst-case.ts';
