// dxf-parser never returns from a polyline with no end or with a group out of place, and drops a circle's mirroring. So
// it is given only the records and groups that a plan needs, in the order that it expects.

type Group = readonly [code: number, value: string];

interface DxfRecord {
  type: string;
  groups: Group[];
}

/** Layer, visibility and space; then names, points, sizes, angles, flags and the extrusion. */
const PLACE = [8, 60, 67];
const SHAPE = new Set([...PLACE, 2, 10, 20, 11, 21, 40, 41, 42, 44, 45, 50, 51, 70, 71, 210, 220, 230]);
const CORNER = [10, 20, 42];

function recordsOf(source: string): DxfRecord[] {
  const lines = source.split(/\r\n|\r|\n/);
  const records: DxfRecord[] = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    if (!/^\s*-?\d+\s*$/.test(lines[i])) break;
    const [code, value] = [Number(lines[i]), lines[i + 1].trim()];
    if (code) records.at(-1)?.groups.push([code, value]);
    else if (value === "EOF") return records;
    else records.push({ type: value, groups: [] });
  }
  throw new SyntaxError("not a whole DXF");
}

const written = (type: string, groups: readonly Group[] = []): string =>
  `0\n${type}\n${groups.map(([code, value]) => `${code}\n${value}\n`).join("")}`;

const only = ({ groups }: DxfRecord, codes: readonly number[]): Group[] =>
  groups.filter(([code]) => codes.includes(code));

function entity(record: DxfRecord): string {
  const groups = record.groups.filter(([code]) => SHAPE.has(code));
  switch (record.type) {
    case "LINE":
    case "ARC":
    case "INSERT":
    case "POLYLINE":
    case "VERTEX":
      return written(record.type, groups);
    case "CIRCLE":
      return written("ARC", groups);
    case "SPLINE":
    case "ELLIPSE":
      return written(record.type, only(record, PLACE));
    case "LWPOLYLINE": {
      const count = only(record, [10]).length;
      return count
        ? written(record.type, [...only(record, [...PLACE, 70, 230]), [90, String(count)], ...only(record, CORNER)])
        : "";
    }
    default:
      return "";
  }
}

/** Throws SyntaxError. */
export function screened(source: string): string {
  const parts = { HEADER: [] as string[], TABLES: [] as string[], BLOCKS: [] as string[], ENTITIES: [] as string[] };
  let section = "";
  let open: "POLYLINE" | undefined;
  let block: string[] | undefined;
  for (const record of recordsOf(source)) {
    const { type, groups } = record;
    const into = section === "ENTITIES" ? parts.ENTITIES : block;
    if (open && type !== "VERTEX") into?.push(written("SEQEND"));
    if (type !== "VERTEX" || open) into?.push(entity(record));
    if (type !== "VERTEX") open = type === "POLYLINE" ? type : undefined;
    if (type === "SECTION" || type === "ENDSEC") section = only(record, [2]).at(0)?.[1] ?? "";
    const unit = groups.findIndex(([code, value]) => code === 9 && value === "$INSUNITS");
    if (section === "HEADER" && unit >= 0) parts.HEADER.push(`9\n$INSUNITS\n70\n${groups.at(unit + 1)?.[1] ?? 0}\n`);
    if (section === "TABLES" && type === "LAYER") parts.TABLES.push(written(type, only(record, [2, 62, 70])));
    if (section === "BLOCKS" && type === "BLOCK") block = [written(type, only(record, [2, 10, 20]))];
    if (type === "ENDBLK" && block) parts.BLOCKS.push(block.join(""), written(type));
    if (type === "ENDBLK" || type === "ENDSEC") block = undefined;
  }
  if (section) throw new SyntaxError("a section has no end");
  parts.TABLES = [written("TABLE", [[2, "LAYER"]]), parts.TABLES.join(""), written("ENDTAB")];
  const sections = Object.entries(parts).map(
    ([name, inner]) => written("SECTION", [[2, name]]) + inner.join("") + written("ENDSEC"),
  );
  return sections.join("") + written("EOF");
}
