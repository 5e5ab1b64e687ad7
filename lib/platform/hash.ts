import { createHash } from 'node:crypto';

export interface Hash {
  /** A text is taken as UTF-8. */
  update(data: string | Uint8Array): Hash;
  digest(encoding: 'hex'): string;
}

export const sha256 = (): Hash => createHash('sha256');
