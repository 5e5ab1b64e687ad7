/** The browser's own SHA-256 is asynchronous, and cannot take a file piece by piece. */
import { sha256 as algorithm } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Hash } from './hash.ts';

export function sha256(): Hash {
  const state = algorithm.create();
  const hash: Hash = {
    update(data) {
      state.update(typeof data === 'string' ? utf8ToBytes(data) : data);
      return hash;
    },
    digest: () => bytesToHex(state.digest()),
  };
  return hash;
}
