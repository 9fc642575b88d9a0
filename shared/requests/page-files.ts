/** A host serves only these, so no path from a request ever reaches the disk. */
export const PAGE_FILES = new Map([
  ['/', { name: 'index.html', type: 'text/html' }],
  ['/app.js', { name: 'app.js', type: 'text/javascript' }],
  ['/pdf.js', { name: 'pdf.js', type: 'text/javascript' }],
  ['/app.css', { name: 'app.css', type: 'text/css' }],
]);
