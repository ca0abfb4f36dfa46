// The rules of part I that the single-step functions share with the whole building's.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { EXTREME_SOFTNESS, EXTREME_TORSION, under, type Applicability } from "../../../core/codes/cirsoc103/regularity";
import { text, type Text } from "../../../core/text";
import { needs, rule, type Check, type Judgement } from "../../checks";
import { use } from "../parts/left-to-the-engineer";

export const clauseOf = (article: string): string => partI(article, "").clause;

export const SEE_BUILDING = use("SEISMIC");

export const DRIFT = rule(
  text("Storey drift", "Distorsión de piso"),
  text("the drift is over its limit", "la distorsión supera su límite"),
  clauseOf("6.4.2"),
);

export const P_DELTA = rule(
  text("P-Δ effects", "Efecto P-Δ"),
  text(
    "P-Δ effects count, and these forces lack them",
    "el efecto P-Δ es significativo, y estas fuerzas no lo incluyen",
  ),
  clauseOf("8.4.4"),
);

export interface Irregular {
  /** Whether an extreme irregularity calls for a new design here. */
  strict: boolean;
  storeys: number;
  torsion?: number;
  softness?: number;
}

function notExtreme(building: Irregular, key: "torsion" | "softness", limit: number): Judgement {
  const ratio = building[key];
  if (!building.strict) return undefined;
  return ratio === undefined ? needs(key) : under(ratio, limit);
}

export const REDESIGN_CHECKS: readonly Check<Irregular>[] = [
  {
    name: text("Extreme torsional irregularity", "Irregularidad torsional extrema"),
    failure: text(
      "extreme torsional irregularity: the code asks for a new layout of the walls (8.3.1.1)",
      "irregularidad torsional extrema: la norma exige rediseñar la disposición de tabiques (8.3.1.1)",
    ),
    clause: clauseOf("8.3.1.1"),
    judge: (r) => notExtreme(r, "torsion", EXTREME_TORSION),
  },
  {
    name: text("Soft storey", "Piso blando"),
    failure: text(
      "extreme irregularity of stiffness: the code asks for a new design (8.3.1.1)",
      "irregularidad de rigidez extrema: la norma exige rediseñar (8.3.1.1)",
    ),
    clause: clauseOf("8.3.1.1"),
    judge: (r) => (r.storeys > 1 ? notExtreme(r, "softness", EXTREME_SOFTNESS) : undefined),
  },
];

const dynamicFor = (en: string, es: string): Text =>
  text(`a dynamic method is needed: ${en}`, `se requiere un método dinámico: ${es}`);

const condition = (key: keyof Applicability["conditions"], of: Text, failure: Text): Check<Applicability> => ({
  name: text(`Static method: ${of.en}`, `Método estático: ${of.es}`),
  failure,
  clause: clauseOf(key === "period" ? "2.7.3" : "2.7.2"),
  judge: (r) => r.conditions[key],
});

export const METHOD_CHECKS: readonly Check<Applicability>[] = [
  condition("period", text("period", "período"), dynamicFor("the period is over 3·T_2", "el período supera 3·T_2")),
  condition(
    "height",
    text("height", "altura"),
    dynamicFor("the building is too tall", "la construcción es demasiado alta"),
  ),
  condition(
    "torsion",
    text("torsion", "torsión"),
    dynamicFor("torsional regularity is not shown", "no se acredita la regularidad torsional"),
  ),
  condition(
    "softness",
    text("stiffness", "rigidez"),
    dynamicFor("regular stiffness is not shown", "no se acredita la regularidad de rigidez"),
  ),
  condition(
    "mass",
    text("masses", "masas"),
    dynamicFor("regular masses are not shown", "no se acredita la regularidad de masas"),
  ),
  condition(
    "setback",
    text("setbacks", "retranqueos"),
    dynamicFor(
      "the walls' extent changes by 30 % or more between storeys",
      "la extensión de los tabiques varía un 30 % o más entre pisos",
    ),
  ),
  condition(
    "declared",
    text("other lines of table 2.5", "demás líneas de la tabla 2.5"),
    text(
      "confirm the other lines of table 2.5 with regular, or use a dynamic method",
      "confirme las demás líneas de la tabla 2.5 con regular, o use un método dinámico",
    ),
  ),
];
