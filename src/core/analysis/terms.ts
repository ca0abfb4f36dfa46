import { text } from "../text";
import { numbered, place, term, type Place, type Term } from "../working/term";

/** One effect at a section: under the permanent load, and under the worst pattern of the imposed load. */
export type EffectTerms = Record<"G" | "Q", Term>;

const effect = (symbol: string, kind: Term["kind"], en: string, es: string): EffectTerms => ({
  G: term(`${symbol}_G`, kind, `${en} of the permanent load`, `${es} de la carga permanente`),
  Q: term(`${symbol}_Q`, kind, `${en} of the worst imposed loads`, `${es} de la peor alternancia de sobrecarga`),
});

export const BY_LOAD = {
  M: effect("M", "moment", "Moment", "Momento"),
  V: effect("V", "force", "Shear", "Cortante"),
  R: effect("R", "force", "Reaction", "Reacción"),
  f: effect("f", "fine", "Deflection", "Flecha"),
};

export const SPANS = {
  L: term("L", "span", "Length", "Luz", text("Span", "Luz")),
  g: term("g", "lineLoad", "Permanent load", "Carga permanente"),
  q: term("q", "lineLoad", "Imposed load", "Sobrecarga"),
  I: term("I", "inertia", "Inertia", "Inercia"),
  left: term("", "text", "Left end", "Extremo izquierdo"),
  right: term("", "text", "Right end", "Extremo derecho"),
  redistribution: term("r", "ratio", "Redistribution", "Redistribución"),
  x_P: term("x", "span", "Distance from the beam's left end", "Distancia al extremo izquierdo de la viga"),
  G: term("G", "force", "Permanent load", "Carga permanente"),
  Q: term("Q", "force", "Imposed load", "Sobrecarga"),
  a: term("a", "span", "Distance into its span", "Distancia dentro de su vano"),
  M_support: term("M", "moment", "Moment", "Momento"),
  M_elastic: term("M_e", "moment", "Elastic moment", "Momento elástico"),
  byMoments: term("S_M", "rigidity", "Moment side of the three-moment equation", "Término de momentos de Clapeyron"),
  byLoads: term("S_q", "rigidity", "Load side of the three-moment equation", "Término de cargas de Clapeyron"),
  x_M: term("x_M", "span", "Section of the moment", "Sección del momento"),
  x_V: term("x_V", "span", "Section of the shear", "Sección del cortante"),
  x_f: term("x_f", "span", "Section of the deflection", "Sección de la flecha"),
  M: term("M_Ed", "moment", "Design moment", "Momento de cálculo"),
  V: term("V_Ed", "force", "Design shear", "Cortante de cálculo"),
  R_max: term("R_max", "force", "Greatest reaction", "Reacción máxima"),
  R_min: term("R_min", "force", "Least reaction", "Reacción mínima"),
  f: term("f", "fine", "Deflection", "Flecha"),
  M_pos: term("M_pos", "moment", "Greatest sagging moment", "Momento positivo máximo"),
  M_neg: term("M_neg", "moment", "Greatest hogging moment", "Momento negativo máximo"),
  M_max: term(
    "M_max",
    "moment",
    "Greatest moment, of either sign",
    "Momento máximo, de cualquier signo",
    text("Greatest moment", "Momento máximo"),
  ),
  V_max: term("V_max", "force", "Greatest shear", "Cortante máximo"),
  f_max: term(
    "f_max",
    "fine",
    "Greatest downward deflection; needs I",
    "Flecha máxima hacia abajo; requiere I",
    text("Greatest deflection", "Flecha máxima"),
  ),
};

export const spanAt = (i: number): Place => numbered(i + 1, "span", "vano");

/** Nodes go by letters, from the left. */
export const letterOf = (node: number): string => String.fromCharCode("A".charCodeAt(0) + node);

export function supportAt(node: number): Place {
  const letter = letterOf(node);
  return place(letter, `support ${letter}`, `apoyo ${letter}`);
}
