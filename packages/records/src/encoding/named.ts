import { concat } from '../input/source.ts';
import type { Fault } from '../reporter.ts';
import { codecOf } from './code-page.ts';
import { encodingContradicted } from './faults.ts';
import type { Likelier } from './likelier.ts';
import type { Encoding } from './names.ts';
import { countHighBytes, countUsual, findUnplain, isMostlyUtf8 } from './survey.ts';

const GLANCE = 8192;
const ENOUGH_HIGH_BYTES = 4000;
const MOST_GLANCES = 500;
/** How far back the word around a byte may begin. */
const WORD = 20;

/** Checks an encoding that the caller named against the bytes. The name is still obeyed. */
export class NamedEncoding {
  private readonly glances: Uint8Array[] = [];
  private highBytes = 0;

  constructor(private readonly name: Encoding) {}

  see(chunk: Uint8Array): void {
    if (this.highBytes >= ENOUGH_HIGH_BYTES || this.glances.length >= MOST_GLANCES) return;
    const first = findUnplain(chunk);
    if (first < 0) return;
    const glance = chunk.subarray(Math.max(0, first - WORD), first + GLANCE);
    this.glances.push(glance.slice());
    this.highBytes += countHighBytes(glance);
  }

  /** Whether `verdict` has to weigh code pages, which is worth loading only then. */
  get needsWeighing(): boolean {
    return this.highBytes > 0 && !isMostlyUtf8(concat(this.glances));
  }

  verdict(likelier?: Likelier): Fault | undefined {
    if (this.highBytes === 0) return undefined;
    const sample = concat(this.glances);
    const isUtf8 = !this.needsWeighing && countUsual(sample) > 0;
    const other = isUtf8 ? 'utf-8' : this.needsWeighing ? likelier?.(sample, this.name) : undefined;
    if (other === undefined || other === this.name) return undefined;
    return encodingContradicted(this.name, other, wordIn(sample, this.name, other));
  }
}

/** The first word that two encodings read differently, as each reads it. */
function wordIn(sample: Uint8Array, one: Encoding, other: Encoding): [string, string] {
  const read = (name: Encoding): string[] =>
    codecOf(name)
      .decode(sample, 0, sample.length)
      .split(/[\0-@[-`{-~]+/);
  const [named, likely] = [read(one), read(other)];
  const differs = (word: string, index: number): boolean => word !== named[index];
  const whole = likely.findIndex((word, index) => differs(word, index) && !word.includes('\ufffd'));
  const at = whole < 0 ? likely.findIndex(differs) : whole;
  return [named[at] ?? '', likely[at] ?? ''];
}
