import type { Glyph } from 'fontkit';
import type { Typeface } from '../layout/typeface.ts';

/** Black dots, measured from the start of the baseline with y downwards. */
export interface Bitmap {
  readonly left: number;
  readonly top: number;
  readonly bytesPerRow: number;
  /** The first dot of a row is the highest bit of its first byte. */
  readonly bytes: Uint8Array;
}

type Point = readonly [x: number, y: number];
type Edge = readonly [from: Point, to: Point];

const CURVE_STEPS = 8;
/** Scan lines for each row of dots. */
const SAMPLES = 4;
/** A dot is black when this much of it is covered. Below a half, so that thin strokes stay whole. */
const COVERED = 0.45;

/** De Casteljau's construction, for a line or a curve of any degree. */
function pointOn(controls: readonly Point[], t: number): Point {
  const between = controls.slice(1).map(([x, y], at): Point => {
    const [x0, y0] = controls[at] as Point;
    return [x0 + (x - x0) * t, y0 + (y - y0) * t];
  });
  return between.length > 1 ? pointOn(between, t) : (between[0] as Point);
}

function edgesOf(glyph: Glyph, scale: number): Edge[] {
  const edges: Edge[] = [];
  let start: Point = [0, 0];
  let pen = start;
  function lineTo(point: Point): void {
    edges.push([pen, point]);
    pen = point;
  }
  for (const { command, args } of glyph.path.commands) {
    const points = args.flatMap((x, at): Point[] =>
      at % 2 === 0 ? [[x * scale, -(args[at + 1] ?? 0) * scale]] : [],
    );
    if (command === 'moveTo' || command === 'closePath') {
      lineTo(start);
      start = points[0] ?? start;
      pen = start;
      continue;
    }
    const [controls, steps] = [[pen, ...points], points.length > 1 ? CURVE_STEPS : 1];
    for (let step = 1; step <= steps; step++) lineTo(pointOn(controls, step / steps));
  }
  lineTo(start);
  return edges.filter(([from, to]) => from[1] !== to[1]);
}

/** Adds to `cover` how much of each dot one scan line finds inside, by the non-zero rule. */
function scan(edges: readonly Edge[], y: number, cover: Map<number, number>): void {
  const crossings = edges
    .filter(([from, to]) => from[1] <= y !== to[1] <= y)
    .map(([[x0, y0], [x1, y1]]) => ({
      x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0),
      turn: Math.sign(y1 - y0),
    }))
    .sort((a, b) => a.x - b.x);
  let [winding, from] = [0, 0];
  for (const { x, turn } of crossings) {
    for (let dot = Math.floor(from); winding !== 0 && dot < x; dot++) {
      const share = Math.min(x, dot + 1) - Math.max(from, dot);
      cover.set(dot, (cover.get(dot) ?? 0) + share / SAMPLES);
    }
    winding += turn;
    from = x;
  }
}

function dotsOf(glyph: Glyph, scale: number): Point[] {
  const edges = edgesOf(glyph, scale);
  const heights = edges.flatMap(([from, to]) => [from[1], to[1]]);
  const dots: Point[] = [];
  const bottom = Math.max(...heights);
  for (let y = Math.floor(Math.min(...heights)); y < bottom; y++) {
    const cover = new Map<number, number>();
    for (let line = 0; line < SAMPLES; line++) scan(edges, y + (line + 0.5) / SAMPLES, cover);
    for (const [x, share] of cover) if (share >= COVERED) dots.push([x, y]);
  }
  return dots;
}

/** Turns text into dots. It draws each glyph once at each size. */
export class Rasterizer {
  readonly #drawn = new Map<string, readonly Point[]>();

  constructor(readonly typeface: Typeface) {}

  /** `em` is the type size in dots. Text with no ink gives nothing. */
  bitmap(text: string, em: number): Bitmap | undefined {
    const placed = this.typeface.set(text).map(({ glyph, x, y }) => ({
      dots: this.#dots(glyph, em),
      dx: Math.round(x * em),
      dy: Math.round(-y * em),
    }));
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { dots, dx, dy } of placed) {
      for (const dot of dots) {
        left = Math.min(left, dot[0] + dx);
        right = Math.max(right, dot[0] + dx);
        top = Math.min(top, dot[1] + dy);
        bottom = Math.max(bottom, dot[1] + dy);
      }
    }
    if (left > right) return undefined;
    const bytesPerRow = ((right - left) >> 3) + 1;
    const bytes = new Uint8Array(bytesPerRow * (bottom - top + 1));
    for (const { dots, dx, dy } of placed) {
      for (const dot of dots) {
        const x = dot[0] + dx - left;
        const at = (dot[1] + dy - top) * bytesPerRow + (x >> 3);
        bytes[at] = (bytes[at] ?? 0) | (0x80 >> (x & 7));
      }
    }
    return { left, top, bytesPerRow, bytes };
  }

  #dots(glyph: Glyph, em: number): readonly Point[] {
    const key = `${glyph.id} ${em}`;
    const dots = this.#drawn.get(key) ?? dotsOf(glyph, em / this.typeface.font.unitsPerEm);
    this.#drawn.set(key, dots);
    return dots;
  }
}
