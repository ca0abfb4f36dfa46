// Paints a drawing with smooth edges, a byte a pixel.
import { lettered } from "./lettering";
import type { Drawing, Path, Shape, Spot } from "./model";
import { arc } from "./shapes";

/** The shades between a colour and what lies under it. */
const SHADES = 8;
const MOST_COLOURS = 256;
const SCANS_A_PIXEL = 4;
const USUAL_WEIGHT = 0.6;
const DASH = { on: 4, period: 6.5 };

type Colour = readonly number[];

const share = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

export class Raster {
  readonly palette: Colour[] = [[255, 255, 255]];
  /** Each row starts with a zero, as a PNG's does. */
  readonly rows: Uint8Array;
  /** For each entry of the palette and each shade of a colour over it, the entry that they make. */
  private readonly mixesByColour = new Map<string, Int16Array>();
  private mixes: Int16Array = new Int16Array();
  private colour = "";

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.rows = new Uint8Array((width + 1) * height);
  }

  /** A line with round ends. */
  stroke([x0, y0]: Spot, [x1, y1]: Spot, weight: number, colour: string): void {
    this.dip(colour);
    const [dx, dy, reach] = [x1 - x0, y1 - y0, weight / 2 + 0.5];
    const squared = dx * dx + dy * dy || 1;
    const last = Math.min(Math.max(y0, y1) + reach, this.height);
    for (let y = Math.max(Math.floor(Math.min(y0, y1) - reach), 0); y < last; y++) {
      const v = y + 0.5 - y0;
      const a = dy ? x0 + dx * share((v - reach) / dy) : x0;
      const b = dy ? x0 + dx * share((v + reach) / dy) : x1;
      const end = Math.min(Math.max(a, b) + reach, this.width);
      for (let x = Math.max(Math.floor(Math.min(a, b) - reach), 0); x < end; x++) {
        const u = x + 0.5 - x0;
        const t = share((u * dx + v * dy) / squared);
        const across = u - t * dx;
        const down = v - t * dy;
        this.paint(x, y, reach - Math.sqrt(across * across + down * down));
      }
    }
  }

  fill(points: readonly Spot[], colour: string): void {
    this.dip(colour);
    const heights = points.map(([, y]) => y);
    const solid = this.mixed(colour, 0, 1);
    const last = Math.min(Math.max(...heights), this.height);
    for (let y = Math.max(Math.floor(Math.min(...heights)), 0); y < last; y++) {
      // Where the cover changes along the row, and by how much.
      const steps: [x: number, by: number][] = [];
      for (let scan = 0; scan < SCANS_A_PIXEL; scan++) {
        crossings(points, y + (scan + 0.5) / SCANS_A_PIXEL).forEach((crossing, i) => {
          const at = Math.min(Math.max(crossing, 0), this.width);
          const [x, by] = [Math.floor(at), (i % 2 ? -1 : 1) / SCANS_A_PIXEL];
          steps.push([x, by * (1 + x - at)], [x + 1, by * (at - x)]);
        });
      }
      steps.sort((a, b) => a[0] - b[0]);
      const start = y * (this.width + 1) + 1;
      for (let i = 0, cover = 0; i + 1 < steps.length; i++) {
        const [from, to] = [steps[i][0], Math.min(steps[i + 1][0], this.width)];
        cover += steps[i][1];
        if (cover > 1 - 0.5 / SHADES) this.rows.fill(solid, start + from, start + to);
        else for (let x = from; x < to; x++) this.paint(x, y, cover);
      }
    }
  }

  private dip(colour: string): void {
    this.colour = colour;
    this.mixes = this.mixesByColour.get(colour) ?? new Int16Array(MOST_COLOURS * SHADES).fill(-1);
    this.mixesByColour.set(colour, this.mixes);
  }

  private paint(x: number, y: number, cover: number): void {
    const shade = cover >= 1 ? SHADES : (cover * SHADES + 0.5) | 0;
    if (shade <= 0) return;
    const { rows, mixes } = this;
    const at = y * (this.width + 1) + x + 1;
    const key = rows[at] * SHADES + shade - 1;
    if (mixes[key] < 0) mixes[key] = this.mixed(this.colour, rows[at], shade / SHADES);
    rows[at] = mixes[key];
  }

  /** The palette's entry for a mixture. A blend takes a near one, to leave room for the pure colours. */
  private mixed(colour: string, under: number, cover: number): number {
    const { palette } = this;
    const mix = palette[under].map((value, i) =>
      Math.round(value + cover * (parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16) - value)),
    );
    const distances = palette.map(([r, g, b]) =>
      Math.max(Math.abs(r - mix[0]), Math.abs(g - mix[1]), Math.abs(b - mix[2])),
    );
    const least = Math.min(...distances);
    const isNew = least > (cover < 1 ? 10 : 0) && palette.length < MOST_COLOURS;
    return isNew ? palette.push(mix) - 1 : distances.indexOf(least);
  }
}

function crossings(points: readonly Spot[], y: number): number[] {
  const found: number[] = [];
  for (let i = 0, from = points[points.length - 1]; i < points.length; from = points[i++]) {
    const to = points[i];
    if (from[1] <= y !== to[1] <= y) found.push(from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
  }
  return found.sort((a, b) => a - b);
}

function pathsOf(shape: Shape): Path[] {
  if (shape.type === "label") return lettered(shape);
  return [
    shape.type === "path" ? shape : { ...shape, type: "path", points: arc(shape.centre, shape.radius, 0, 2 * Math.PI) },
  ];
}

function segmentsOf({ points, closed, dashed }: Path): [Spot, Spot][] {
  const ends = closed ? [...points, points[0]] : points;
  const whole = ends.slice(1).map((to, i): [Spot, Spot] => [ends[i], to]);
  if (!dashed) return whole;
  let travelled = 0;
  return whole.flatMap(([[x0, y0], [x1, y1]]) => {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const at = (distance: number): Spot => [x0 + ((x1 - x0) * distance) / length, y0 + ((y1 - y0) * distance) / length];
    const dashes: [Spot, Spot][] = [];
    for (let start = -(travelled % DASH.period); length && start < length; start += DASH.period)
      if (start + DASH.on > 0) dashes.push([at(Math.max(start, 0)), at(Math.min(start + DASH.on, length))]);
    travelled += length;
    return dashes;
  });
}

/** `scale` is the pixels in a point. */
export function rasterOf({ width, height, shapes }: Drawing, scale: number): Raster {
  const raster = new Raster(Math.ceil(width * scale), Math.ceil(height * scale));
  const scaled = ([x, y]: Spot): Spot => [x * scale, y * scale];
  for (const path of shapes.flatMap(pathsOf)) {
    const { points, fill, stroke, weight = USUAL_WEIGHT } = path;
    if (!points.length || !points.every(([x, y]) => Number.isFinite(x + y))) continue;
    if (fill) raster.fill(points.map(scaled), fill);
    if (stroke)
      for (const [from, to] of segmentsOf(path)) raster.stroke(scaled(from), scaled(to), weight * scale, stroke);
  }
  return raster;
}
