import { resolve } from 'node:path';

/** A path in the reference material, which stands beside the checkout. */
export const shared = (...parts: string[]): string =>
  resolve(import.meta.dirname, '../../shared', ...parts);
