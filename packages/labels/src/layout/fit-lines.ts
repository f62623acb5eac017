import { POINTS_PER_MM } from '@signatura/documents/internal';
import type { LabelPiece, LineBreak } from '@signatura/shelfmark/internal';
import type { Typeface } from './typeface.ts';

/** In ems: room for the caron of Č and the tail of Џ. */
export const LINE_HEIGHT = 1.17;
const SIZE_STEP = 0.5;
/** Of equal choices, takes the one with the most even lines. */
const RAGGEDNESS = 0.1;

/** What it costs to break at a place, and not to, in points of type size given up. */
type Costs = Readonly<Record<LineBreak, readonly [broken: number, joined: number]>>;

/** A spine is read downwards, a part to a line. Above a barcode, a call number reads across. */
// biome-ignore format: a style a line
const COSTS: Readonly<Record<Flow, Costs>> = {
  stacked: { group: [0, 3], part: [0, 0.75], title: [0, 2], numbering: [1, 0], word: [3.5, 0], sign: [3, 0], point: [5.5, 0], enclosed: [8, 0] },
  running: { group: [0.25, 0], part: [1.5, 0], title: [1.6, 0], numbering: [3, 0], word: [4, 0], sign: [3, 0], point: [5.5, 0], enclosed: [8, 0] },
};

export type Flow = 'stacked' | 'running';

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** In points. */
  readonly largest: number;
  readonly smallest: number;
  readonly flow: Flow;
}

export interface Fitted {
  readonly lines: readonly string[];
  /** In mm. */
  readonly size: number;
}

interface Measured extends LabelPiece {
  readonly width: number;
  readonly gapWidth: number;
}

/** The best way to set the pieces up to `end`, as a chain of lines from the last to the first. */
interface Setting {
  readonly cost: number;
  readonly end: number;
  readonly earlier?: Setting;
}

function cheapest(
  pieces: readonly Measured[],
  width: number,
  mostLines: number,
  costs: Costs,
): Setting | undefined {
  const best: (Setting | undefined)[] = [{ cost: 0, end: 0 }];
  for (let line = 0; line < Math.min(mostLines, pieces.length); line++) {
    // Backwards, so that each round adds one line at most.
    for (let start = pieces.length - 1; start >= 0; start--) {
      const earlier = best[start];
      if (!earlier) continue;
      let [used, cost] = [0, earlier.cost];
      for (let at = start; at < pieces.length; at++) {
        const piece = pieces[at] as Measured;
        used += piece.width + (at > start ? piece.gapWidth : 0);
        if (used > width) break;
        if (at > 0) cost += costs[piece.before][at > start ? 1 : 0];
        const total = cost + RAGGEDNESS * (1 - used / width) ** 2;
        if (total < (best[at + 1]?.cost ?? Infinity)) {
          best[at + 1] = { cost: total, end: at + 1, earlier };
        }
      }
    }
  }
  return best[pieces.length];
}

function linesOf(pieces: readonly LabelPiece[], { earlier, end }: Setting): string[] {
  if (!earlier) return [];
  const line = pieces.slice(earlier.end, end).map(({ gap, text }, at) => (at ? gap : '') + text);
  return [...linesOf(pieces, earlier), line.join('')];
}

/** Chooses the type size and the line breaks together. Gives nothing if the smallest is too large. */
export function fitLines(
  pieces: readonly LabelPiece[],
  typeface: Typeface,
  frame: Frame,
): Fitted | undefined {
  const { largest, smallest } = frame;
  const measured = pieces.map((piece) => ({
    ...piece,
    width: typeface.width(piece.text),
    gapWidth: typeface.width(piece.gap),
  }));
  let best: { setting: Setting; size: number; score: number } | undefined;
  for (let lost = 0; lost < largest - smallest + SIZE_STEP; lost += SIZE_STEP) {
    if (best && best.score <= lost) break;
    const size = Math.max(largest - lost, smallest) / POINTS_PER_MM;
    const mostLines = Math.floor(frame.height / (size * LINE_HEIGHT));
    const setting = cheapest(measured, frame.width / size, mostLines, COSTS[frame.flow]);
    if (setting && lost + setting.cost < (best?.score ?? Infinity)) {
      best = { setting, size, score: lost + setting.cost };
    }
  }
  return best && { lines: linesOf(pieces, best.setting), size: best.size };
}
