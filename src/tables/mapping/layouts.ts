// Each analysis program's table: how it is recognised, its axes and its signs.
import { text, type Text } from "../../core/text";
import type { AxialSign, LayoutId, MemberKind } from "../choices";
import { headingTable, plainHeadings, type Headings } from "./headings";

export interface Layout {
  id: LayoutId;
  name: Text;
  /** What a positive axial force is. */
  axial: AxialSign;
  /** Whether forces that state no unit are in the basis's. Midas copies its tables with none. */
  takesBasisUnits?: boolean;
  /** Takes the keys of a header row. */
  recognises(has: (headings: string) => boolean, kind: MemberKind): boolean;
  /** These win over the plain headings. */
  headings: Partial<Record<MemberKind | "all", Headings>>;
}

const ROBOT_LOCATORS = ["bar", "member", "barra"]
  .flatMap((member) => ["node", "point", "nudo", "nodo", "punto"].map((place) => member + place))
  .flatMap((start) => [`${start}case`, `${start}caso`])
  .join(" ");

const plain: Layout = {
  id: "plain",
  name: text("Plain table", "Tabla simple"),
  axial: "compression",
  takesBasisUnits: true,
  recognises: () => true,
  headings: {},
};

/** Local axis 2 runs along the section's depth, so M3 bends h. */
const csi: Layout = {
  id: "csi",
  name: text("SAP2000 or ETABS", "SAP2000 o ETABS"),
  axial: "tension",
  recognises: (has) => has("m3") && has("p v2"),
  headings: {
    all: {
      id: "frame beam column brace pier spandrel",
      station: "loc",
      combination: "load",
      case_type: "casetype",
      step: "steptype stepnum stepnumber steplabel",
      ignore: "frameelem elemstation element location",
    },
    beam: { M: "m3", V: "v2", unchecked_M: "m2", unchecked_V: "v3" },
    column: { Mx: "m3", My: "m2", Vy: "v2", Vx: "v3" },
  },
};

/** Local x runs along the member and z along the depth, so MX is torsion and MY bends h. */
const robot: Layout = {
  id: "robot",
  name: text("Robot", "Robot"),
  axial: "compression",
  recognises: (has) => has(ROBOT_LOCATORS) || (has("fx") && has("my mz") && has("bar member barra")),
  headings: {
    all: {
      locator: ROBOT_LOCATORS,
      id: "bar barra",
      node: "nudo nodo",
      station: "point punto",
      N: "fx",
      b: "hy",
      h: "hz",
      ignore: "vy vz vpy vpz ax ay az ix iy iz",
      case_name: "casename nombredelcaso",
    },
    beam: { M: "my", V: "fz", T: "mx", unchecked_M: "mz", unchecked_V: "fy" },
    column: { Mx: "my", My: "mz", unchecked_M: "mx", Vy: "fz", Vx: "fy" },
  },
};

/** Its Mx acts along x, and so bends the side b; its Mxx acts about x. */
const cypecad: Layout = {
  id: "cypecad",
  name: text("CYPECAD", "CYPECAD"),
  axial: "compression",
  recognises: (has) => (has("mxx") && has("myy") && has("qx")) || (has("hipotesis tramo") && has("qxbase qxcabeza")),
  headings: {
    column: {
      levels: "tramo",
      combination: "posicion naturaleza",
      Mx: "mxx my",
      My: "myy mx",
      Mx_top: "mycabeza cabezamy",
      Mx_bottom: "mybase basemy",
      My_top: "mxcabeza cabezamx",
      My_bottom: "mxbase basemx",
      Vx: "qxbase qxcabeza",
      Vy: "qybase qycabeza",
      unchecked_M: "tbase tcabeza",
      ignore: "pesima aprov estado",
    },
  },
};

/** Local z runs along the depth, so Moment-y bends h and goes with Shear-z. */
const midas: Layout = {
  id: "midas",
  name: text("Midas", "Midas"),
  axial: "tension",
  takesBasisUnits: true,
  recognises: (has) => has("part") && has("momenty") && has("shearz axial elem"),
  headings: {
    all: { id: "elem memb", combination: "load", station: "part", step: "component stage", ignore: "bimoment" },
    beam: { M: "momenty", V: "shearz", unchecked_M: "momentz", unchecked_V: "sheary" },
    column: { Mx: "momenty", My: "momentz", Vy: "shearz", Vx: "sheary" },
  },
};

/** Any program's, in global axes: upward is what punches a raft or loads a footing, and c1 lies along X. */
const reactions: Layout = {
  id: "reactions",
  name: text("Joint reactions", "Reacciones en nudos"),
  axial: "compression",
  recognises: (has, kind) =>
    (kind === "punching" || kind === "footing") &&
    has("fz f3") &&
    has("fx f1 outputcase loadcasecombo") &&
    has("joint jointlabel label node nudo nodo nodecase nudocaso nodocaso") &&
    !has("frame beam column area station"),
  headings: {
    all: {
      id: "joint jointlabel node nudo nodo",
      joint_case: "nodecase nudocaso nodocaso",
      combination: "load",
      case_name: "casename nombredelcaso",
      step: "steptype stepnum stepnumber steplabel",
      N: "fz f3",
      M1: "my m2",
      M2: "mx m1",
      ignore: "mz m3 x y z",
    },
    punching: { ignore: "fx fy f1 f2" },
    footing: { H1: "fx f1", H2: "fy f2" },
  },
};

/** In the order that they are tried. */
export const LAYOUTS: readonly Layout[] = [reactions, csi, robot, midas, cypecad, plain];

const tables = new Map<string, ReadonlyMap<string, string>>();

/** Field names by the key of a heading. */
export function headingsOf({ id, headings }: Layout, kind: MemberKind): ReadonlyMap<string, string> {
  const table =
    tables.get(id + kind) ?? headingTable(kind, [...plainHeadings(kind), headings.all ?? {}, headings[kind] ?? {}]);
  tables.set(id + kind, table);
  return table;
}
