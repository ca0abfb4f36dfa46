// The model's frames, piers and spandrels, each with what the table of forces does not say. Lengths are in mm.
import { fold } from "../../core/text";
import type { MemberKind } from "../choices";
import { directionOf, distanceOf, type Joints, type Point } from "./joints";
import type { Row, Tables } from "./records";
import { OTHER_THAN_CONCRETE, type Materials, type Section } from "./sections";

export interface Part {
  /** A brace is checked as a column is. */
  role?: MemberKind;
  isBrace?: boolean;
  length?: number;
  /** From its last station to its end. */
  farOffset?: number;
  section?: Section;
  joints?: readonly [string, string];
  direction?: Point;
  /** A pier whose panels are not in one plane, so that its width and thickness are no real rectangle. */
  isFolded?: boolean;
}

/** Parts by storey and label, and by unique name. */
export class Parts {
  readonly all: Part[] = [];
  private readonly named = new Map<string, Part>();

  find(storey: string, label: string, unique: string): Part | undefined {
    return this.named.get(`${storey}\n${label}`) ?? this.named.get(unique || label);
  }

  of(row: Row, labels: string): Part {
    const [storey, label, unique] = ["story", labels, "uniquename frame"].map((keys) => row.words(keys));
    const keys = [unique, label && `${storey}\n${label}`].filter(Boolean);
    let part = keys.map((key) => this.named.get(key)).find(Boolean);
    if (!part) this.all.push((part = {}));
    for (const key of keys) this.named.set(key, part);
    return part;
  }
}

const LABELS = "label beambay columnbay bracebay";
/** The sine of the slope: a rafter or a stair is a beam, and a column may lean. */
const SLOPES = { steepestBeam: 0.71, flattestColumn: 0.94 };

function setRole(part: Part, type: string): void {
  if (!/^(beam|column|brace)/.test(type)) return;
  part.role = type.startsWith("beam") ? "beam" : "column";
  part.isBrace = type.startsWith("brace");
}

export function framesOf(
  tables: Tables,
  sections: ReadonlyMap<string, Section>,
  materials: Materials,
  { points, held }: Joints,
): Parts {
  const frames = new Parts();
  for (const { title, rows } of tables.titled(/^((beam|column|brace)objectconnectivity|connectivityframe)/)) {
    for (const row of rows) {
      const frame = frames.of(row, LABELS);
      const [i, j] = [row.words("uniquepti jointi"), row.words("uniqueptj jointj")];
      if (i && j) frame.joints = [i, j];
      frame.direction = directionOf(points.get(i), points.get(j));
      frame.length = row.number("length", "size") ?? distanceOf(points.get(i), points.get(j));
      const slope = frame.direction && Math.abs(frame.direction[2]);
      if (slope !== undefined)
        setRole(frame, slope < SLOPES.steepestBeam ? "beam" : slope < SLOPES.flattestColumn ? "brace" : "column");
      setRole(frame, title);
    }
  }
  for (const row of tables.rows(/^frame(assign(ment)?s(summary|sect)|sectionassignments)/)) {
    const frame = frames.of(row, LABELS);
    const [name, shape] = [row.words("sectionproperty analysissection analsect"), row.words("shape sectiontype")];
    const override = row.words("matprop").replace(/^default$/i, "");
    const isConcrete = !OTHER_THAN_CONCRETE.test(fold(shape)) && !/^none$/i.test(name);
    const section = sections.get(name) ?? (shape || !frame.section ? { name, shape, isConcrete } : frame.section);
    if (name) frame.section = override ? { ...section, concrete: materials.concrete(override) } : section;
    frame.length = row.number("length", "size") ?? frame.length;
    setRole(frame, fold(row.words("designtype")));
    frame.role ??= section.role;
  }
  for (const row of tables.rows(/^frame(assign(ment)?sendlen|offsetalonglength)/))
    frames.of(row, LABELS).farOffset = row.number("offsetj lengthj", "size");
  // Only its top: a column's foot may stand on a beam's span.
  for (const { role, isBrace, joints, direction } of frames.all)
    if (role === "column" && !isBrace && joints) held.add(joints[direction && direction[2] < 0 ? 0 : 1]);
  return frames;
}

/** A wall that tapers is taken at its least. */
function wallSection(row: Row, depths: string[], thicknesses: string[], materials: Materials): Section {
  const [h, b] = [depths, thicknesses].map((keys) =>
    Math.min(...keys.map((key) => row.number(key, "size") || Infinity)),
  );
  const material = row.words("material");
  return {
    name: row.words("pier spandrel"),
    shape: "rectangular",
    sides: Number.isFinite(b + h) ? { b, h } : undefined,
    isConcrete: materials.mayBeConcrete(material),
    concrete: materials.concrete(material),
  };
}

const OFF_PLANE = 50;

function isFolded(corners: readonly Point[]): boolean {
  const [[x0, y0]] = corners;
  const plan = corners.map(([x, y]) => [x - x0, y - y0]);
  const [dx, dy] = plan.reduce((far, each) => (Math.hypot(...each) > Math.hypot(...far) ? each : far));
  return plan.some(([x, y]) => Math.abs(x * dy - y * dx) > OFF_PLANE * Math.hypot(dx, dy));
}

export function piersOf(tables: Tables, materials: Materials, { panels, points }: Joints): Parts {
  const piers = new Parts();
  const rows = tables.rows(/^piersectionproperties/);
  if (!rows.length) return piers;
  const storeys = tables.rows(/^story(definitions|data)$/);
  const heights = new Map(storeys.map((row) => [row.words("name"), row.number("height", "size")]));
  for (const row of rows) {
    const [bottom, top] = ["cgbottomz", "cgtopz"].map((key) => row.number(key, "size"));
    Object.assign(piers.of(row, "pier"), {
      section: wallSection(row, ["widthbottom", "widthtop"], ["thicknessbottom", "thicknesstop"], materials),
      length: bottom !== undefined && top !== undefined ? top - bottom : heights.get(row.words("story")),
    });
  }
  const corners = new Map<Part, Point[]>();
  for (const row of tables.rows(/^areaassign(ment)?spierlabels/)) {
    const pier = piers.find(row.words("story"), row.words("piername"), "");
    const own = (panels.get(row.words("uniquename")) ?? []).map((corner) => points.get(corner));
    if (pier) corners.set(pier, [...(corners.get(pier) ?? []), ...own.filter((point) => point !== undefined)]);
  }
  for (const [pier, all] of corners) pier.isFolded = all.length > 0 && isFolded(all);
  return piers;
}

export function spandrelsOf(tables: Tables, materials: Materials): Parts {
  const spandrels = new Parts();
  for (const row of tables.rows(/^spandrelsectionproperties/)) {
    Object.assign(spandrels.of(row, "spandrel"), {
      section: wallSection(row, ["depthleft", "depthright"], ["thicknessleft", "thicknessright"], materials),
      length: row.number("length", "size"),
    });
  }
  return spandrels;
}
