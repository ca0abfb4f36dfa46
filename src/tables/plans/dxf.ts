// The visible lines of a DXF's model space, with its curves cut into chords and its blocks in their places.
import DxfParser from "dxf-parser";
import type {
  IArcEntity,
  IDxf,
  IEntity,
  IInsertEntity,
  ILineEntity,
  ILwpolylineEntity,
  IPolylineEntity,
} from "dxf-parser";
import type { Point } from "../../core/sections/geometry";
import { decode } from "../files/decode";
import { requireFileSize } from "../limits";
import { TableError, refuse } from "../problems";
import { screened } from "./dxf-screen";

export interface Path {
  layer: string;
  points: Point[];
  isClosed: boolean;
}

export interface Drawing {
  /** In the drawing's own unit. */
  paths: Path[];
  layers: string[];
  /** Millimetres in that unit, where the file tells. */
  unit?: number;
  /** The layers that have splines or ellipses, which are not read. */
  unread: string[];
}

/** By $INSUNITS. */
const UNITS: Readonly<Partial<Record<number, number>>> = { 1: 25.4, 2: 304.8, 4: 1, 5: 10, 6: 1000, 14: 100 };

const CHORD = Math.PI / 18;
const [MOST_POINTS, DEEPEST_BLOCK] = [500_000, 16];

function arc({ x, y }: Point, r: number, start: number, sweep: number): Point[] {
  const count = Math.max(Math.ceil(Math.abs(sweep) / CHORD - 1e-6), 1);
  return Array.from({ length: count + 1 }, (_, i) => start + (sweep * i) / count).map((angle) => ({
    x: x + r * Math.cos(angle),
    y: y + r * Math.sin(angle),
  }));
}

/** A bulge is the tangent of a quarter of the arc's angle, positive anticlockwise. */
function bulging(vertices: readonly (Point & { bulge?: number })[], isClosed: boolean): Point[] {
  return vertices.flatMap(({ x, y, bulge = 0 }, i) => {
    const next = vertices.at(isClosed ? (i + 1) % vertices.length : i + 1);
    if (Math.abs(bulge) < 1e-6 || !next) return [{ x, y }];
    const off = (1 / bulge - bulge) / 4;
    const centre = { x: (x + next.x) / 2 - off * (next.y - y), y: (y + next.y) / 2 + off * (next.x - x) };
    return arc(
      centre,
      Math.hypot(x - centre.x, y - centre.y),
      Math.atan2(y - centre.y, x - centre.x),
      4 * Math.atan(bulge),
    ).slice(0, -1);
  });
}

/** A mirrored entity is stored as seen from below, with its x reversed. */
const fromAbove = (points: Point[], z = 1): Point[] => (z < 0 ? points.map(({ x, y }) => ({ x: -x, y })) : points);

function pathOf(entity: IEntity): Omit<Path, "layer"> | undefined {
  switch (entity.type) {
    case "LINE":
      return { points: (entity as ILineEntity).vertices, isClosed: false };
    case "LWPOLYLINE": {
      const { vertices, shape, extrusionDirectionZ } = entity as ILwpolylineEntity;
      return { points: fromAbove(bulging(vertices, shape), extrusionDirectionZ), isClosed: shape };
    }
    case "POLYLINE": {
      const {
        vertices = [],
        shape = false,
        extrusionDirection,
        isPolyfaceMesh,
        is3dPolygonMesh,
      } = entity as Partial<IPolylineEntity>;
      if (isPolyfaceMesh || is3dPolygonMesh) return undefined;
      const drawn = vertices.filter(({ splineControlPoint }) => !splineControlPoint);
      return { points: fromAbove(bulging(drawn, shape), extrusionDirection?.z), isClosed: shape };
    }
    case "ARC": {
      const { center, radius, extrusionDirectionZ } = entity as IArcEntity;
      const { startAngle = 0, endAngle = 0 } = entity as Partial<IArcEntity>;
      const turn = 2 * Math.PI;
      const sweep = (((endAngle - startAngle) % turn) + turn) % turn || turn;
      return {
        points: fromAbove(arc(center, radius, startAngle, sweep), extrusionDirectionZ),
        isClosed: sweep === turn,
      };
    }
    default:
      return undefined;
  }
}

type Placing = (point: Point) => Point;

/** One for each copy of a block. */
function* placingsOf(insert: Partial<IInsertEntity>, base: Point, outer: Placing): Generator<Placing> {
  const { position = { x: 0, y: 0 }, xScale = 1, yScale = 1, rotation = 0, columnSpacing = 0, rowSpacing = 0 } = insert;
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  for (let row = 0; row < (insert.rowCount || 1); row++) {
    for (let column = 0; column < (insert.columnCount || 1); column++) {
      yield (point) => {
        const [x, y] = [
          xScale * (point.x - base.x) + column * columnSpacing,
          yScale * (point.y - base.y) + row * rowSpacing,
        ];
        return outer(
          fromAbove(
            [{ x: position.x + x * cos - y * sin, y: position.y + x * sin + y * cos }],
            insert.extrusionDirection?.z,
          )[0],
        );
      };
    }
  }
}

function drawingOf({ entities = [], blocks = {}, tables, header }: Partial<IDxf>): Drawing {
  const known = Object.values((tables as Partial<IDxf["tables"]> | undefined)?.layer?.layers ?? {});
  const hidden = new Set(known.filter(({ visible, frozen }) => visible === false || frozen).map(({ name }) => name));
  const [paths, unread] = [[] as Path[], new Set<string>()];
  let work = 0;
  const count = (points: number, depth: number): void => {
    if ((work += points) > MOST_POINTS || depth > DEEPEST_BLOCK)
      refuse(
        "The drawing is too large: save the floor's plan alone.",
        "El dibujo es demasiado grande: guarde solo la planta.",
      );
  };
  const add = (all: readonly IEntity[], place: Placing, depth: number, parent = "0"): void => {
    for (const entity of all) {
      count(1, depth);
      // In a block, layer 0 stands for the layer that the block is put on.
      const layer = !entity.layer || entity.layer === "0" ? parent : String(entity.layer);
      if (entity.inPaperSpace || entity.visible === false || hidden.has(layer)) continue;
      if (entity.type === "SPLINE" || entity.type === "ELLIPSE") unread.add(layer);
      const { name } = entity as IInsertEntity;
      if (entity.type === "INSERT" && Object.hasOwn(blocks, name)) {
        const { entities: inner = [], position = { x: 0, y: 0 } } = blocks[name] as Partial<IDxf["blocks"][string]>;
        for (const placing of placingsOf(entity, position, place)) {
          count(1, depth);
          add(inner, placing, depth + 1, layer);
        }
      }
      const path = pathOf(entity);
      count(path?.points.length ?? 0, depth);
      if (path && path.points.length > 1)
        paths.push({ layer, points: path.points.map(place), isClosed: !!path.isClosed });
    }
  };
  add(entities, ({ x, y }) => ({ x, y }), 0);
  if (paths.some(({ points }) => points.some(({ x, y }) => !Number.isFinite(x + y))))
    throw new SyntaxError("a point is not a number");
  return {
    paths,
    layers: [...new Set(paths.map(({ layer }) => layer))].sort(),
    unit: UNITS[Number(header?.$INSUNITS)],
    unread: [...unread],
  };
}

/** Throws TableError. */
export function readDxf(bytes: Uint8Array): Drawing {
  requireFileSize(bytes.length);
  const damaged = (): never =>
    refuse(
      "The file is not a text DXF, or is damaged: save it as an ASCII DXF.",
      "El archivo no es un DXF de texto, o está dañado: guárdelo como DXF ASCII.",
    );
  if (bytes.subarray(0, 64).includes(0)) damaged();
  try {
    return drawingOf(new DxfParser().parseSync(screened(decode(bytes))) ?? {});
  } catch (error) {
    if (error instanceof TableError) throw error;
    return damaged();
  }
}
