import { codecOf } from './code-page.ts';
import { textCost } from './likelihood.ts';
import type { Encoding } from './names.ts';
import { distinctWords } from './weigh.ts';

export type Likelier = (sample: Uint8Array, named: Encoding) => Encoding | undefined;

const USUAL_PAGES: readonly Encoding[] = [
  'windows-1250',
  'windows-1251',
  'iso-8859-2',
  'iso-8859-5',
  'cp852',
  'cp866',
  'iso-5426',
  'windows-1252',
  'koi8-r',
];

/** The caller knows the file, so another reading must be far likelier, in all and byte for byte. */
const LEAD = { inAll: 12, forEachByte: 1.5 } as const;

/** The code page that plainly fits a sample better than the named encoding, if there is one. */
export function likelier(sample: Uint8Array, named: Encoding): Encoding | undefined {
  const words = distinctWords(sample);
  const costOf = (name: Encoding): number =>
    textCost(words.map((word) => codecOf(name).decode(word, 0, word.length)));
  const [best] = USUAL_PAGES.map((name) => ({ name, cost: costOf(name) })).sort(
    (a, b) => a.cost - b.cost,
  );
  const highBytes = words.flatMap((word) => [...word]).filter((byte) => byte >= 0x80).length;
  const lead = costOf(named) - (best?.cost ?? 0);
  return lead > Math.max(LEAD.inAll, LEAD.forEachByte * highBytes) ? best?.name : undefined;
}
