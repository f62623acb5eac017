import { type Chunks, concat } from '../input/source.ts';
import { Refusal, type Reporter } from '../reporter.ts';
import { codecOf, findDisputed } from './code-page.ts';
import type { Codec } from './codec.ts';
import { findDoubleEncoding } from './double.ts';
import { encodingGuessed, marc8, notUtf16 } from './faults.ts';
import type { Likelier } from './likelier.ts';
import { MixedEncoding } from './mixed.ts';
import { NamedEncoding } from './named.ts';
import type { Encoding, LegacyEncoding } from './names.ts';
import {
  countHighBytes,
  findUnplain,
  hasMarc8Escape,
  isMostlyUtf8,
  isSurelyUtf8,
} from './survey.ts';
import { UTF8 } from './utf8.ts';
import type { Clues, Weigh } from './weigh.ts';

/** A sample is enough at this length, or with this many bytes above ASCII. */
const SAMPLE_LENGTH = 4_000_000;
const SAMPLE_HIGH_BYTES = 4000;
const GLANCE = 8192;

/**
 * Decides the encoding as late as it can. Bytes pass for as long as every encoding still in
 * question reads them alike: at first that is ASCII, and later perhaps the letters that two code
 * pages share. At the first other byte, a sample is held back and weighed.
 */
export class EncodingDetector {
  /** A codec that reads every byte so far correctly, even while the encoding is undecided. */
  codec: Codec = UTF8;
  encoding: Encoding | undefined;
  clues: Clues = {};
  private isSettled = false;
  private rivals: readonly LegacyEncoding[] | undefined;
  private offset = 0;
  private hasGlanced = false;
  private named: NamedEncoding | undefined;
  private readonly mixed = new MixedEncoding();

  constructor(private readonly reporter: Reporter) {}

  fix(encoding: Encoding): void {
    this.encoding = encoding;
    this.codec = codecOf(encoding);
    this.isSettled = true;
  }

  /** Like `fix`, for an encoding that only the caller vouches for. The bytes may speak against it. */
  obey(encoding: Encoding): void {
    this.fix(encoding);
    if (encoding.startsWith('utf-16')) this.reporter.file('warning', notUtf16(encoding));
    else this.named = new NamedEncoding(encoding);
  }

  /** Hands on each chunk once `codec` can read it. */
  async *watch(chunks: Chunks): Chunks {
    let held: Uint8Array[] = [];
    let length = 0;
    let highBytes = 0;
    for await (const chunk of chunks) {
      if (held.length === 0 && (this.isSettled || this.isUndisputed(chunk))) {
        yield this.pass(chunk);
        continue;
      }
      held.push(chunk.slice());
      length += chunk.length;
      highBytes += countHighBytes(chunk);
      if (length < SAMPLE_LENGTH && highBytes < SAMPLE_HIGH_BYTES) continue;
      await this.decideLazily(concat(held));
      for (const piece of held) yield this.pass(piece);
      [held, length, highBytes] = [[], 0, 0];
    }
    if (held.length > 0) await this.decideLazily(concat(held));
    for (const piece of held) yield this.pass(piece);
    this.settle();
    const weighs = this.named?.needsWeighing;
    this.checkChoice(weighs ? (await import('./likelier.ts')).likelier : undefined);
  }

  /** The same decision for a file that is at hand as a whole. */
  inspect(bytes: Uint8Array, weigh: Weigh, likelier: Likelier): void {
    if (!this.isSettled && !this.isUndisputed(bytes) && !this.acceptsUnicode(bytes)) {
      this.narrow(bytes, weigh);
    }
    this.pass(bytes);
    this.settle();
    this.checkChoice(likelier);
  }

  private checkChoice(likelier: Likelier | undefined): void {
    this.mixed.see(this.codec);
    const fault = this.named?.verdict(likelier) ?? this.mixed.fault;
    if (fault) this.reporter.file('warning', fault);
  }

  private pass(chunk: Uint8Array): Uint8Array {
    this.offset += chunk.length;
    this.named?.see(chunk);
    if (this.codec !== UTF8) this.mixed.see(this.codec, chunk);
    const first = this.hasGlanced || this.codec !== UTF8 ? -1 : findUnplain(chunk);
    if (first >= 0) {
      this.hasGlanced = true;
      const fault = findDoubleEncoding(
        UTF8.decode(chunk, Math.max(0, first - 20), Math.min(chunk.length, first + GLANCE)),
      );
      if (fault) this.reporter.file('warning', fault);
    }
    return chunk;
  }

  private isUndisputed(chunk: Uint8Array): boolean {
    if (this.rivals) return findDisputed(chunk, this.rivals) < 0;
    const first = findUnplain(chunk);
    if (first < 0) return true;
    if (!isSurelyUtf8(chunk.subarray(first, first + GLANCE))) return false;
    this.fix('utf-8');
    return true;
  }

  private async decideLazily(sample: Uint8Array): Promise<void> {
    if (!this.acceptsUnicode(sample)) this.narrow(sample, (await import('./weigh.ts')).weigh);
  }

  private acceptsUnicode(sample: Uint8Array): boolean {
    if (this.rivals) return false;
    if (isMostlyUtf8(sample)) this.fix('utf-8');
    else if (hasMarc8Escape(sample)) throw new Refusal(marc8);
    return this.isSettled || countHighBytes(sample) === 0;
  }

  private narrow(sample: Uint8Array, weigh: Weigh): void {
    this.rivals = weigh(sample, {
      ...this.clues,
      among: this.rivals,
      offset: this.offset,
      warn: (fault) => this.reporter.file('warning', fault),
    });
    this.encoding = this.rivals[0] ?? 'utf-8';
    this.codec = codecOf(this.encoding);
    if (this.rivals.length <= 1) this.settle();
  }

  private settle(): void {
    if (this.isSettled) return;
    this.fix(this.encoding ?? 'utf-8');
    if (this.codec !== UTF8 && this.encoding !== this.clues.declared) {
      this.reporter.file('warning', encodingGuessed(this.codec.name));
    }
  }
}
