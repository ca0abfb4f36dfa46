// From the user's tables to a frame. Every fault names its row.
import {
  axisOf,
  type Frame,
  type FrameLoad,
  type FrameMember,
  type FrameNode,
} from "../../../core/analysis/frame-model";
import { text } from "../../../core/text";
import { BadInput } from "../../cells";
import type { Read } from "../../define";
import { requireThat } from "../parts/arguments";
import type { FRAME_TABLES } from "./frame-tables";

type Tables = Read<typeof FRAME_TABLES>;
type RowOf<Table> = Table extends (infer Row)[] ? NonNullable<Row> : never;
type Numbered<Name extends keyof Tables> = RowOf<Tables[Name]> & { row: number };

function requireRow(holds: boolean, table: keyof Tables, row: number, en: string, es: string): asserts holds {
  if (!holds) throw new BadInput(text(en, es), table, text(`row ${row}`, `fila ${row}`));
}

function rowsOf<Row>(given: readonly (Row | undefined)[], name: keyof Tables): (Row & { row: number })[] {
  const rows = given.flatMap((each, i) => (each ? [{ ...each, row: i + 1 }] : []));
  requireThat(rows.length > 0, name, "is required, but is empty", "es obligatorio, pero está vacío");
  return rows;
}

const keyOf = (id: string): string => id.toLowerCase();
const quoted = (id: string): string => `"${id.slice(0, 40).replace(/[{}]/g, "")}"`;

function byName<Row extends { id: string; row: number }>(rows: readonly Row[], table: keyof Tables): Map<string, Row> {
  const found = new Map<string, Row>();
  for (const each of rows) {
    const twin = found.get(keyOf(each.id))?.row;
    requireRow(!twin, table, each.row, `has the name of row ${twin}`, `tiene el nombre de la fila ${twin}`);
    found.set(keyOf(each.id), each);
  }
  return found;
}

/** Points closer than this are one point. */
const APART = 10;
const SHORTEST = 50;

/** The nodes that members use. A spare one is passed over, unless something bears on it. */
class Nodes {
  readonly all: FrameNode[];
  private readonly listed: Map<string, Numbered<"nodes">>;

  constructor(rows: readonly Numbered<"nodes">[], members: readonly Numbered<"members">[]) {
    this.listed = byName(rows, "nodes");
    const used = new Set(members.flatMap(({ from, to }) => [from, to].map(keyOf)));
    this.all = rows
      .filter(({ id }) => used.has(keyOf(id)))
      .map((node) => ({ ...node, held: [false, false, false], spring: 0 }));
    for (const node of this.all) {
      const { row } = this.all.find(({ x, y }) => Math.hypot(x - node.x, y - node.y) < APART) ?? node;
      requireRow(
        row === node.row,
        "nodes",
        node.row,
        `is at the same place as row ${row}`,
        `está en el mismo lugar que la fila ${row}`,
      );
    }
  }

  indexOf(id: string, table: keyof Tables, row: number): number {
    const listed = this.listed.get(keyOf(id));
    requireRow(!!listed, table, row, `there is no node ${quoted(id)}`, `no existe el nudo ${quoted(id)}`);
    const index = this.all.findIndex((node) => node.row === listed.row);
    requireRow(
      index >= 0,
      table,
      row,
      `no member reaches node ${quoted(id)}`,
      `ninguna barra llega al nudo ${quoted(id)}`,
    );
    return index;
  }
}

const HELD = {
  fixed: [true, true, true],
  pinned: [true, true, false],
  roller: [false, true, false],
  lateral: [true, false, false],
} as const;

function support(nodes: Nodes, { node: id, kind, spring = 0, row }: Numbered<"supports">): void {
  const node = nodes.all[nodes.indexOf(id, "supports", row)];
  requireRow(!node.held.includes(true), "supports", row, "its node has a support already", "su nudo ya tiene un apoyo");
  requireRow(
    !spring || kind !== "fixed",
    "supports",
    row,
    "a spring goes on a pinned support",
    "un muelle va en un apoyo articulado",
  );
  Object.assign(node, { held: HELD[kind], spring });
}

type Member = FrameMember & { isReversed: boolean };

function memberOf(nodes: Nodes, given: Numbered<"members">): Member {
  const { id, row, kind, b, h, factor, bars, arm_start = 0, arm_end = 0, hinges = "none" } = given;
  const [i, j] = [given.from, given.to].map((name) => nodes.indexOf(name, "members", row));
  const [dx, dy] = [nodes.all[j].x - nodes.all[i].x, nodes.all[j].y - nodes.all[i].y];
  const length = Math.hypot(dx, dy);
  requireRow(
    length - arm_start - arm_end >= SHORTEST,
    "members",
    row,
    "has no length between its nodes and arms",
    "no tiene longitud entre sus nudos y brazos",
  );
  const forwards = kind === "beam" ? dx : dy;
  requireRow(
    kind === "link" || Math.abs(forwards) >= length / 2,
    "members",
    row,
    "a beam must be within 60° of level, and a column or a wall within 60° of upright",
    "una viga debe estar a menos de 60° de la horizontal, y un pilar o un muro de la vertical",
  );
  requireRow(
    !bars || kind === "column" || kind === "wall",
    "members",
    row,
    "only a column or a wall takes bars",
    "solo un pilar o un muro admite armadura",
  );
  const isReversed = kind !== "link" && forwards < 0;
  const inOrder = <T>(first: T, second: T): [T, T] => (isReversed ? [second, first] : [first, second]);
  const isHinged = (end: string): boolean => kind === "link" || hinges === "both" || hinges === end;
  return {
    id,
    row,
    kind,
    b,
    h,
    factor,
    bars,
    isReversed,
    ends: inOrder(i, j),
    arms: inOrder(arm_start, arm_end),
    hinges: inOrder(isHinged("start"), isHinged("end")),
  };
}

/** A member that passes through a node is not joined to it, which nobody means. */
function requireJoined(nodes: readonly FrameNode[], members: readonly Member[]): void {
  for (const member of members) {
    const { ends, row } = member;
    const twin = members.find((other) => other.ends.every((end) => ends.includes(end))) ?? member;
    requireRow(
      twin === member,
      "members",
      row,
      `joins the same nodes as row ${twin.row}`,
      `une los mismos nudos que la fila ${twin.row}`,
    );
    const [{ cos, sin, length }, start] = [axisOf({ nodes }, member), nodes[ends[0]]];
    const passed = nodes.find(({ x, y }, n) => {
      const along = (x - start.x) * cos + (y - start.y) * sin;
      return (
        !ends.includes(n) && along > 0 && along < length && Math.abs((y - start.y) * cos - (x - start.x) * sin) < APART
      );
    });
    const name = quoted(passed?.id ?? "");
    requireRow(
      !passed,
      "members",
      row,
      `passes through node ${name}: split it there`,
      `pasa por el nudo ${name}: divídala en él`,
    );
  }
}

const NO_LOAD = { q: 0, qx: 0, P: 0, H: 0, M: 0, a: 0 };

function loadsOf(nodes: Nodes, members: readonly Member[], given: Numbered<"loads">, unitWeight: number): FrameLoad[] {
  const { case: action, kind, on: id, row } = given;
  const { q, qx, P, H, M, a } = { ...NO_LOAD, ...given };
  const need = (holds: boolean, en: string, es: string): void => requireRow(holds, "loads", row, en, es);
  if (kind === "self") {
    need(
      action === "G" && !(id || q || qx || P || H || M || a),
      "self-weight is case G, with the other cells empty",
      "el peso propio es de la hipótesis G, con las demás celdas vacías",
    );
    return members.flatMap(({ kind, b, h }, index): FrameLoad[] =>
      kind === "link" ? [] : [{ ...NO_LOAD, action, on: "member", index, q: unitWeight * b * h }],
    );
  }
  requireRow(!!id, "loads", row, "needs the name of its member or node", "necesita el nombre de su barra o nudo");
  need(!!(q || qx || P || H || M), "has no load", "no tiene carga");
  if (kind === "node") {
    need(!(q || qx || a), "a node takes P, H and M only", "un nudo solo admite P, H y M");
    return [{ action, on: kind, index: nodes.indexOf(id, "loads", row), q, qx, P, H, M, a }];
  }
  const index = members.findIndex((member) => keyOf(member.id) === keyOf(id));
  need(index >= 0, `there is no member ${quoted(id)}`, `no existe la barra ${quoted(id)}`);
  const { length } = axisOf({ nodes: nodes.all }, members[index]);
  need(
    members[index].kind !== "link",
    "a link takes no load: load its nodes",
    "una biela no admite cargas: cargue sus nudos",
  );
  need(!M, "a moment goes on a node", "un momento va en un nudo");
  need(
    !(P || H) === !a && a < length,
    "P or H on a member goes with a distance a, less than its length",
    "P o H en una barra va con una distancia a, menor que su longitud",
  );
  return [{ action, on: kind, index, q, qx, P, H, M, a: members[index].isReversed ? length - a : a }];
}

export function frameOf(tables: Tables, unitWeight: number): Frame {
  const listed = rowsOf(tables.members, "members");
  byName(listed, "members");
  const nodes = new Nodes(rowsOf(tables.nodes, "nodes"), listed);
  const members = listed.map((each) => memberOf(nodes, each));
  requireJoined(nodes.all, members);
  for (const each of rowsOf(tables.supports, "supports")) support(nodes, each);
  const rows = rowsOf(tables.loads, "loads");
  const again = rows.filter(({ kind }) => kind === "self").slice(1);
  for (const { row } of again)
    requireRow(false, "loads", row, "self-weight is given twice", "el peso propio aparece dos veces");
  return { nodes: nodes.all, members, loads: rows.flatMap((each) => loadsOf(nodes, members, each, unitWeight)) };
}
