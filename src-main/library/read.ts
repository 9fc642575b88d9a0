import type { ImportOptions } from '../../shared/sessions/import.ts';
import { importOptionsSchema } from '../../shared/sessions/import-options.ts';
import { readInstance as readBytes } from '../formats/read.ts';
import { mustBe, optionsOf } from './checks.ts';
import { instanceJson } from './instances.ts';
import type { Instance } from './types.ts';

function bytesOf(content: unknown): Buffer {
  if (typeof content === 'string') return Buffer.from(content);
  if (ArrayBuffer.isView(content))
    return Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return Buffer.from(content);
  throw mustBe('A file’s content', 'text, a Uint8Array or an ArrayBuffer', content);
}

/**
 * Reads a file's content in any format that the lab imports. If two readings fit about equally
 * well, the error has them as `choices`, each with the `options` that select it.
 */
export function readInstance(
  content: string | ArrayBuffer | ArrayBufferView,
  options: ImportOptions = {},
): { instance: Instance; notices: string[] } {
  const checked = optionsOf(importOptionsSchema, options);
  // Text is decoded already, whatever it says of its own encoding.
  const encoding = typeof content === 'string' ? 'utf-8' : checked.encoding;
  const { instance, report } = readBytes(bytesOf(content), { ...checked, encoding });
  return { instance: instanceJson(instance), notices: report.notices };
}
