import type { RecordSummary } from './record-summary.ts';

/** "Сабрана дела. Књ. 2": the title, with the part that tells a set's volumes apart. */
export function titleWithPart({ title, volume }: RecordSummary): string {
  return [title, volume].filter(Boolean).join('. ');
}

/** "Поетски творби / Рацин, Кочо": a record in one line, for a list or a label. */
export function titleAndAuthor(summary: RecordSummary): string {
  return [titleWithPart(summary), summary.author].filter(Boolean).join(' / ');
}
