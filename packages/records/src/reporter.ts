import { expectLocale, type Finding, type Locale, type Severity } from './finding.ts';
import { MESSAGES, type Messages } from './messages/index.ts';

/** What is wrong, before it has a place, a severity and a language. */
export interface Fault {
  readonly rule: string;
  readonly path?: string;
  readonly say: (messages: Messages) => string;
}

export type Place = { readonly byte: number } | { readonly line: number };

interface RecordIdentity {
  readonly position: number;
  readonly id?: string | undefined;
}

/**
 * Thrown to give up on a record or a file. The reader turns it into a finding. It never leaves this
 * package.
 */
export class Refusal {
  constructor(readonly fault: Fault) {}
}

/** The fault of a refusal. Anything else that was thrown goes on its way. */
export function faultOf(thrown: unknown): Fault {
  if (thrown instanceof Refusal) return thrown.fault;
  throw thrown;
}

/** Turns faults into findings that name their record and their place in the file. */
export class Reporter {
  errors = 0;
  private readonly messages: Messages;

  constructor(
    private readonly onFinding: (finding: Finding) => void,
    locale: Locale = 'en',
  ) {
    expectLocale({ locale });
    this.messages = MESSAGES[locale];
  }

  file(severity: Severity, fault: Fault): void {
    this.emit('', severity, fault, fault.say(this.messages));
  }

  repaired(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'warning', fault, this.where(place));
  }

  /** The record is kept, but a part of it that counts could not be read. */
  unread(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'error', fault, this.where(place));
  }

  skipped(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'error', fault, this.where(place) + this.messages.place.skip);
  }

  refused(record: RecordIdentity, fault: Fault): void {
    this.about(record, 'error', fault, this.messages.place.refuse);
  }

  private where(place: Place): string {
    const words = this.messages.place;
    return 'byte' in place ? ` (${words.byte} ${place.byte})` : ` (${words.line} ${place.line})`;
  }

  private about(record: RecordIdentity, severity: Severity, fault: Fault, outcome: string): void {
    const { id, position } = record;
    const name = `${this.messages.place.record} ${position}${id ? ` [ID ${id}]` : ''}`;
    this.emit(
      id ?? String(position),
      severity,
      fault,
      `${name}${outcome}: ${fault.say(this.messages)}`,
    );
  }

  private emit(record: string, severity: Severity, fault: Fault, message: string): void {
    if (severity === 'error') this.errors++;
    this.onFinding({ record, path: fault.path ?? '', rule: fault.rule, severity, message });
  }
}
