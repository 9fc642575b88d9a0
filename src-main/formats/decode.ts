import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { LabError } from '../../shared/basics/errors.ts';
import { quoted } from '../../shared/run/words.ts';
import { refuse } from './builder.ts';

const BYTE_ORDER_MARKS: [encoding: string, hex: string][] = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

const SAMPLE_BYTES = 65_536;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Digits and separators are ASCII, so in unmarked UTF-16 every other byte is often 0. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) < sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A few accents among ASCII letters are too little to tell code pages apart: take the commonest. */
function guessCodePage(bytes: Buffer): string {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const words = sample.match(/[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*/g) ?? [];
  const isOtherScript = words.some((word) => /[\x80-\xff]{4}/.test(word));
  if (!isOtherScript && words.length < 20) return 'windows-1252';
  const best = analyse(Buffer.from(words.join(' '), 'latin1')).find(
    ({ name }) => iconv.encodingExists(name) && !/^(UTF|ASCII|ISO-8859-1$)/.test(name),
  );
  return best && (isOtherScript || best.confidence > 50) ? best.name : 'windows-1252';
}

/** Refuses UTF-8 with a few bad bytes. Reading it in a code page would spoil its good labels too. */
function refuseBrokenUtf8(bytes: Buffer): void {
  const text = bytes.toString('utf8');
  const count = (pattern: RegExp): number =>
    text.slice(0, SAMPLE_BYTES).match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) <= 1.5 * count(/\ufffd/g)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw refuse(
    line,
    'the file is UTF-8, but a byte here is not. Correct it, or choose an encoding (--encoding).',
  );
}

function declaredByXml(bytes: Buffer): string | undefined {
  const name = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return name && !/^utf|ascii/i.test(name) && iconv.encodingExists(name) ? name : undefined;
}

export function findEncoding(bytes: Buffer, notices: string[]): string {
  const evident =
    markedEncoding(bytes) ??
    unmarkedUtf16(bytes) ??
    (isUtf8(bytes) ? 'utf-8' : declaredByXml(bytes));
  if (evident) return evident;
  refuseBrokenUtf8(bytes);
  const guess = guessCodePage(bytes);
  notices.push(
    `It is not UTF-8, so it was read as ${guess}. If labels look wrong, choose another encoding.`,
  );
  return guess;
}

/** The file as text, with every line ending in "\n". */
export function decode(bytes: Buffer, chosen: string | undefined, notices: string[]): string {
  const encoding = chosen ?? findEncoding(bytes, notices);
  const unknown = `There is no encoding called ${quoted(encoding)}.`;
  if (!iconv.encodingExists(encoding)) throw new LabError(unknown);

  const text = iconv.decode(bytes, encoding);
  if (text.includes('\0')) throw new LabError('It is not a text file or an xlsx workbook.');
  // Joined files carry a byte-order mark in the middle, and DOS ends a file with Ctrl-Z.
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replace(/\r\r?\n|\r/g, '\n');
}
