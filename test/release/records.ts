import { readRecords } from 'signatura/records';
import { fixture } from './answers.ts';

export async function all<T>(items: AsyncIterable<T>): Promise<T[]> {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

export const bytesOf = async (chunks: AsyncIterable<Uint8Array>) =>
  Buffer.concat(await all(chunks));

export const recordsOf = (name: string) => all(readRecords(fixture(name)));
