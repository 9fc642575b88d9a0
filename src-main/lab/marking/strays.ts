/** What is handed in by mistake, by how it begins or else by its name. The first that fits is taken. */
const STRAYS: [kind: string, opening: RegExp | null, name?: RegExp][] = [
  ['the lesson page itself', /default-src 'none'; script-src 'sha256-|ocsLabContent/],
  ['a PDF', /^%PDF/, /\.pdf$/i],
  ['a session of the lab', /^SQLite format 3/, /\.ocslab$/i],
  ['an earlier table of marks', /^(ï»¿)?student[,;]score[,;]out_of/],
  ['a picture', /^(.PNG|ÿØÿ|GIF8)/, /\.(png|jpe?g|gif|heic|webp|bmp|tiff?|svg)$/i],
  ['a Word document', null, /\.doc[xm]?$/i],
  ['a word processor’s document', /^\{\\rtf/, /\.(odt|pages|rtf)$/i],
  ['a spreadsheet', null, /\.(xls\w?|ods|numbers|csv)$/i],
  ['a set of slides', null, /\.(pptx?|odp|key)$/i],
  ['an archive that the lab cannot unpack', /^(Rar!|7z¼¯)/, /\.(rar|7z|tar|t?gz)$/i],
  ['a shortcut', null, /\.(lnk|url|webloc)$/i],
  ['a lesson’s text', null, /\.(md|markdown)$/i],
  ['the course site’s receipt', /^Name: .*\s+Assignment: /],
  ['a web page', /^\s*<(!doctype )?html/i, /\.(m?html?|webarchive)$/i],
  ['plain text', null, /\.txt$/i],
];

export function strayKind(name: string, bytes: Buffer): string | undefined {
  const opening = bytes.toString('latin1', 0, 4000);
  const byOpening = STRAYS.find(([, pattern]) => pattern?.test(opening));
  return (byOpening ?? STRAYS.find(([, , pattern]) => pattern?.test(name)))?.[0];
}
