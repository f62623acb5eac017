import type { RecordSummary } from './record-summary.ts';

function both(first: string | undefined, separator: string, second: string | undefined): string {
  return first && second ? first + separator + second : first || second || '';
}

/** "Сабрана дела. Књ. 2": the title, with the part that tells a set's volumes apart. */
export function titleWithPart({ title, volume }: RecordSummary): string {
  return both(title, '. ', volume);
}

/** "Поетски творби / Рацин, Кочо": a record in one line, for a list or a label. */
export function titleAndAuthor(summary: RecordSummary): string {
  return both(titleWithPart(summary), ' / ', summary.author);
}
