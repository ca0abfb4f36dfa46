// RC.MRDAT and RC.AXIALAT for a table of sizes: each over a list of strengths, and judged only if it is adopted.
import type { Sensitivity } from "../../../core/cellular/sensitivity";
import { text, type Text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import type { Kind } from "../../../core/working/kind";
import { term } from "../../../core/working/term";
import { maybeBlank, type Matrix } from "../../cells";
import { leftOut, notChecked, ofPart } from "../../checks";
import { step, type Definition, type Entry, type Result } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { requireThat } from "../parts/arguments";
import { FLAGS, axialAt, fck, flagsOf, mrdAt } from "./sensitivity";

export const MOST_STRENGTHS = 30;

const strengths = called("fck,i", "Strength", "Resistencia", {
  about: text("The strengths or grades to compare", "Las resistencias o clases que se comparan"),
  kind: "stress",
  whenBlank: [],
  isTable: () => true,
  read: (given, context) =>
    (given as Matrix).flat().flatMap((cell) => (maybeBlank(cell) ? [] : fck.read(cell, context))),
} satisfies Parameter<number[]>);

const ADOPTED = term("", "text", "Adopted", "Adoptada");

interface Range extends Sensitivity {
  judged: boolean;
  over: (Sensitivity & { fck: number })[];
}

const column = (kind: Kind, { en, es }: Text, of: (at: Range["over"][number]) => Entry): Result<unknown> => [
  step(term("", [kind], en, es), mechanics(text("at each strength", "con cada resistencia"))),
  (r) => ((r as Range).over.length ? (r as Range).over.map((at) => [of(at)]) : undefined),
];

function rangeOf(name: string, what: Text, base: Definition, demand: string, member?: string): Definition {
  const own = (parameters: Definition["required"] = {}): Definition["required"] =>
    Object.fromEntries(Object.entries(parameters).filter(([key]) => key !== "fck" && key !== "member"));
  const { kind } = base.results[base.headline][0];
  return {
    ...base,
    name,
    summary: text(`Resistance of a ${what.en} at several strengths`, `Resistencia de ${what.es} con varios hormigones`),
    remarks: text(
      `A size is judged, at the basis's fck, only if it is adopted. Flags: ${FLAGS.en}.`,
      `Una sección se comprueba, con el fck de las bases, solo si se adopta. Avisos: ${FLAGS.es}.`,
    ),
    required: { strengths, ...own(base.required) },
    options: {
      ...own(base.options),
      adopted: named(ADOPTED, flag("Whether this size is judged", "Si esta sección se comprueba")),
    },
    compute(args, basis, w, keys): Range {
      const [listed, judged] = [args.strengths as number[], args.adopted === true];
      requireThat(listed.length <= MOST_STRENGTHS, "strengths", "has more than 30 values", "tiene más de 30 valores");
      const size = { ...args, member, [demand]: judged ? args[demand] : undefined };
      const at = (strength: number, lines?: typeof w): Sensitivity =>
        base.compute({ ...size, fck: strength }, basis, lines, keys) as Sensitivity;
      w?.given(ADOPTED, judged);
      const over = listed.map((strength) => ({ ...at(strength), fck: strength || basis.materials.fck }));
      return { ...at(0, w), judged, over };
    },
    results: {
      ...base.results,
      judged: [step(ADOPTED, mechanics("–")), (r) => (r as Range).judged],
      fcks: column("stress", text("Strengths", "Resistencias"), (at) => at.fck),
      resistances: column(kind as Kind, text("Resistances", "Capacidades"), (at) => at.resistance),
      shares: column("ratio", text("Shares of the basis's", "Fracciones de la de las bases"), (at) => at.relative),
      breaches: column("count", text("Rules that are broken", "Reglas que se incumplen"), (at) => flagsOf(at) ?? "–"),
    },
    checks: [
      ...ofPart((r) => ((r as Range).judged ? r : undefined), base.checks ?? []),
      leftOut(
        text("Sizes not adopted", "Secciones no adoptadas"),
        "–",
        notChecked("give adopted", "indique adopted"),
        (r) => !(r as Range).judged,
      ),
    ],
    notes: base.notes?.map(([words, applies]) => [words, (r) => (r as Range).judged && applies(r)]),
    example: {
      ...Object.fromEntries(Object.entries(base.example).filter(([key]) => key !== "fck")),
      strengths: [[20], [30]],
      adopted: true,
    },
  };
}

export const slabRange = rangeOf("SLABRANGE", text("slab", "una losa"), mrdAt, "M_d", "slab");
export const beamRange = rangeOf("BEAMRANGE", text("beam", "una viga"), mrdAt, "M_d", "beam");
export const columnRange = rangeOf("COLUMNRANGE", text("column", "un pilar"), axialAt, "N_d");
