// What a table's column can stand for: an argument of the member's function, or something that arguments are made from.
import { text, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { labelOf } from "../../core/working/term";
import { beam } from "../../functions/catalogue/beams/beam";
import { column } from "../../functions/catalogue/columns/column";
import { footing } from "../../functions/catalogue/foundations/footing";
import { punching } from "../../functions/catalogue/slabs/punching";
import type { Definition } from "../../functions/define";
import type { Parameter } from "../../functions/parameters/parameter";
import type { MemberKind } from "../choices";
import { OWN_RESULTS, type OwnResult } from "./own-results";

export const DEFINITIONS: Readonly<Record<MemberKind, Definition>> = { beam, column, punching, footing };

export interface Field {
  name: string;
  /** An argument has that of its term. */
  label: Text;
  about: Text;
  /** What its numbers measure. */
  kind?: Kind;
  /** Present if it is an argument. */
  parameter?: Parameter<unknown>;
  /** Whether several columns may stand for it. */
  many?: boolean;
  /** Present if it is a result of the user's own. */
  own?: OwnResult;
}

const field = (name: string, en: string, es: string, more: Partial<Field> = {}): Field => ({
  name,
  label: text(en, es),
  about: text(en, es),
  ...more,
});

export const IGNORE = field("ignore", "Not read", "No se lee", { many: true });

const NAMING = [
  field("id", "Name", "Nombre", { many: true }),
  field("storey", "Storey", "Planta"),
  field("combination", "Combination", "Combinación", { many: true }),
  field("load_case", "Load case, not factored", "Hipótesis simple, sin mayorar"),
  field("case_name", "Name of a numbered case", "Nombre de un caso numerado"),
  field("unique", "Unique name", "Nombre único"),
  field("case_type", "Type of case", "Tipo de caso"),
  field("step", "Step, or Max and Min", "Paso, o Max y Min", { many: true }),
];

const FRAME = [
  field("station", "Station: distance from the start", "Estación: distancia al origen", { kind: "span" }),
  field("node", "Node at one end", "Nudo de un extremo"),
  field("locator", "Member, node or point, and case", "Barra, nudo o punto, y caso", { kind: "span" }),
  field("section", "b × h, such as 30x50", "b × h, como 30x50", { kind: "size" }),
  field("unchecked_M", "Not checked: a moment", "Sin comprobar: momento", { kind: "moment", many: true }),
  field("unchecked_V", "Not checked: a shear", "Sin comprobar: cortante", { kind: "force", many: true }),
];

const OWN: Readonly<Record<MemberKind, readonly Field[]>> = {
  beam: [
    field("part", "Which span of the beam", "Tramo de la viga"),
    field("M", "Moment at the station", "Momento en la sección", { kind: "moment" }),
    field("M_ends", "Hogging moment at both ends", "Momento negativo en ambos extremos", { kind: "moment" }),
    field("V", "Shear at the station, or at both ends", "Cortante en la sección, o en ambos extremos", {
      kind: "force",
    }),
    ...FRAME,
  ],
  column: [
    field("Mx", "Bends h: at the station, or both ends", "Flecta h: en la sección, o en ambos extremos", {
      kind: "moment",
    }),
    field("My", "Bends b: at the station, or both ends", "Flecta b: en la sección, o en ambos extremos", {
      kind: "moment",
    }),
    field("N_top", "Axial force at the top", "Axil en cabeza", { kind: "force" }),
    field("N_bottom", "Axial force at the bottom", "Axil en el pie", { kind: "force" }),
    field("levels", "Levels of its ends, such as 0.00/2.60", "Cotas de sus extremos, como 0.00/2.60", { kind: "span" }),
    ...FRAME,
  ],
  punching: [field("joint_case", "Node and case", "Nudo y caso")],
  footing: [
    field("joint_case", "Node and case", "Nudo y caso"),
    field("N", "Axial load of the row's case", "Axil de la hipótesis de la fila", { kind: "force" }),
    ...[1, 2].flatMap((n) => [
      field(`M${n}`, `Moment of the row's case, along B${n}`, `Momento de la hipótesis, según B${n}`, {
        kind: "moment",
      }),
      field(`H${n}`, `Shear of the row's case, along B${n}`, `Cortante de la hipótesis, según B${n}`, {
        kind: "force",
      }),
    ]),
  ],
};

/** A listing may give these at each end. The largest counts. */
export const COLUMN_SHEARS: readonly string[] = ["Vx", "Vy"];

/** Whether a member is checked without an argument that cannot be read. Such an argument is first taken as written. */
export const isDispensable = (kind: MemberKind, name: string): boolean => kind === "column" && name === "exposure";

function listFields(kind: MemberKind): ReadonlyMap<string, Field> {
  const { required, options } = DEFINITIONS[kind];
  const args = Object.entries({ ...required, ...options }).map(([name, parameter]): Field => ({
    name,
    label: parameter.term ? labelOf(parameter.term) : parameter.about,
    about: parameter.about,
    kind: parameter.kind,
    parameter: isDispensable(kind, name) ? { ...parameter, read: (cell) => cell } : parameter,
    many: kind === "column" ? COLUMN_SHEARS.includes(name) : name === "T",
  }));
  const results = OWN_RESULTS[kind].map((own) =>
    field(`own_${own.name}`, `Your result: ${own.about.en}`, `Su resultado: ${own.about.es}`, { own }),
  );
  return new Map([IGNORE, ...NAMING, ...args, ...OWN[kind], ...results].map((each) => [each.name, each]));
}

export const FIELDS: Readonly<Record<MemberKind, ReadonlyMap<string, Field>>> = {
  beam: listFields("beam"),
  column: listFields("column"),
  punching: listFields("punching"),
  footing: listFields("footing"),
};

export const measureOf = (each?: Field): Kind | undefined => each?.kind ?? each?.own?.kind;

export const isForce = (each?: Field): boolean => each?.kind === "force" || each?.kind === "moment";

/** The fields whose sign follows the table's convention for axial force. */
export const AXIAL_FIELDS: readonly string[] = ["N", "Ns", "N_top", "N_bottom", "N_g", "N_q", "N_w"];
