import type { Paragraph, Signatures } from '../table/model.ts';
import type { Pages } from './pages.ts';
import { MARGINAL, PROSE, SUBTITLE, TITLE } from './pen.ts';

const STYLES = { plain: PROSE, strong: SUBTITLE, title: TITLE } as const;
const LEADING = 1.3;
const BETWEEN_PARAGRAPHS = 7;
const ROOM_TO_SIGN = 30;
/** The width of a label with its line, where several stand side by side. */
const SIGNATURE = 220;
const SHORTEST_LINE = 120;

export function* drawParagraph({ text, look }: Paragraph, pages: Pages): Generator<Uint8Array> {
  const style = STYLES[look ?? 'plain'];
  const height = style.size * LEADING;
  for (const line of pages.pen.wrap(text, pages.width, style)) {
    yield* pages.need(height);
    pages.y += height;
    const indent = look === 'title' ? (pages.width - pages.pen.width(line, style)) / 2 : 0;
    pages.pen.text(line, pages.left + indent, pages.y, style);
  }
  pages.y += BETWEEN_PARAGRAPHS;
}

/** At the lowest they stand beside the page number, so they never have a page to themselves. */
function signSideBySide(labels: readonly string[], pages: Pages): void {
  const { pen } = pages;
  const y = Math.min(pages.y + ROOM_TO_SIGN, pages.footer);
  for (const [at, label] of labels.entries()) {
    const x = pages.left + at * SIGNATURE;
    pen.text(label, x, y, MARGINAL);
    pen.rule(x + pen.width(label, MARGINAL) + 6, y + 1, x + SIGNATURE - 20, y + 1);
  }
  pages.y = y + BETWEEN_PARAGRAPHS;
}

function* signInColumn(labels: readonly string[], pages: Pages): Generator<Uint8Array> {
  const { pen, left } = pages;
  const wrapped = labels.map((label) => pen.wrap(label, pages.width - SIGNATURE, PROSE));
  const start = left + Math.max(...wrapped.flat().map((line) => pen.width(line, PROSE))) + 8;
  yield* pages.need(Math.min(labels.length, 8) * ROOM_TO_SIGN);
  for (const lines of wrapped) {
    const line = PROSE.size * LEADING;
    yield* pages.need(ROOM_TO_SIGN + (lines.length - 1) * line);
    pages.y += ROOM_TO_SIGN - line;
    for (const text of lines) {
      pages.y += line;
      pen.text(text, left, pages.y, PROSE);
    }
    pen.rule(start, pages.y + 1, start + SIGNATURE - 20, pages.y + 1);
  }
  pages.y += BETWEEN_PARAGRAPHS;
}

export function* drawSignatures({ signatures }: Signatures, pages: Pages): Generator<Uint8Array> {
  const labels = signatures.map((label) => `${label}:`);
  const isShort = (label: string): boolean =>
    pages.pen.width(label, MARGINAL) <= SIGNATURE - SHORTEST_LINE;
  if (labels.length * SIGNATURE <= pages.width && labels.every(isShort)) {
    signSideBySide(labels, pages);
  } else yield* signInColumn(labels, pages);
}
