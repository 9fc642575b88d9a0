// Stands in for node:buffer, and for the global Buffer. In the bundle this is the npm package.
export { Buffer } from 'buffer';

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
