import { expectLocale, type Finding, type Locale, type Severity } from './finding.ts';

export type Wording = Readonly<Record<Locale, string>>;

/** What is wrong, before it has a place, a severity and a language. */
export interface Fault extends Wording {
  readonly rule: string;
  readonly path?: string;
}

export type Place = { readonly byte: number } | { readonly line: number };

interface RecordIdentity {
  readonly position: number;
  readonly id?: string | undefined;
}

/** Ends the work on a record or a file from deep inside it. It never leaves this package. */
export class Refusal {
  constructor(readonly fault: Fault) {}
}

/** The fault of a refusal. Anything else that was thrown goes on its way. */
export function faultOf(thrown: unknown): Fault {
  if (thrown instanceof Refusal) return thrown.fault;
  throw thrown;
}

const WORDS = {
  en: {
    record: 'Record',
    byte: 'byte',
    line: 'line',
    skip: ' is skipped',
    refuse: ' is not written',
  },
  bg: { record: 'Запис', byte: 'байт', line: 'ред', skip: ' е пропуснат', refuse: ' не е записан' },
} as const;

/** Turns faults into findings that name their record and their place in the file. */
export class Reporter {
  errors = 0;

  constructor(
    private readonly onFinding: (finding: Finding) => void,
    private readonly locale: Locale = 'en',
  ) {
    expectLocale({ locale });
  }

  file(severity: Severity, fault: Fault): void {
    this.emit('', severity, fault, fault[this.locale]);
  }

  repaired(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'warning', fault, this.where(place));
  }

  /** The record is kept, but a part of it that counts could not be read. */
  unread(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'error', fault, this.where(place));
  }

  skipped(record: RecordIdentity, place: Place, fault: Fault): void {
    this.about(record, 'error', fault, this.where(place) + WORDS[this.locale].skip);
  }

  refused(record: RecordIdentity, fault: Fault): void {
    this.about(record, 'error', fault, WORDS[this.locale].refuse);
  }

  private where(place: Place): string {
    const words = WORDS[this.locale];
    return 'byte' in place ? ` (${words.byte} ${place.byte})` : ` (${words.line} ${place.line})`;
  }

  private about(record: RecordIdentity, severity: Severity, fault: Fault, outcome: string): void {
    const { id, position } = record;
    const name = `${WORDS[this.locale].record} ${position}${id ? ` [ID ${id}]` : ''}`;
    this.emit(id ?? String(position), severity, fault, `${name}${outcome}: ${fault[this.locale]}`);
  }

  private emit(record: string, severity: Severity, fault: Fault, message: string): void {
    if (severity === 'error') this.errors++;
    this.onFinding({ record, path: fault.path ?? '', rule: fault.rule, severity, message });
  }
}
