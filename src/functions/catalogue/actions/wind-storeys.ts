// The wind's results floor by floor.
import type { StoreyResponse } from "../../../core/actions/storey-wind";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import type { Kind } from "../../../core/working/kind";
import { term } from "../../../core/working/term";
import { step, type Result } from "../../define";

interface Floors extends Record<"z" | "pressures" | "F", number[]> {
  storeys: StoreyResponse[];
}

const column = (kind: Kind, en: string, es: string, formula: string, of: (r: Floors) => number[]): Result<Floors> => [
  step(term("", [kind], en, es), mechanics(formula)),
  (r) => of(r).map((value) => [value]),
];

const ofStoreys =
  (key: "V" | "M" | "drift") =>
  (r: Floors): number[] =>
    r.storeys.map((storey) => storey[key]);

/** Pressure and shear are constant over a storey, and each force is a spike at its floor. */
function diagrams({ z, pressures, F, storeys }: Floors): number[][] {
  const top = storeys.length - 1;
  const rows = storeys.flatMap(({ V, M, drift }, i) => {
    const [p, above] = [pressures[i], i < top ? storeys[i + 1].M : 0];
    return [
      i ? [z[i - 1], p, 0, V, M, storeys[i - 1].drift] : [0, p, 0, V, M, 0],
      ...[0, F[i]].map((force) => [z[i], p, force, V, above, drift]),
    ];
  });
  return [[0, 0, 0, 0, 0, 0], ...rows, [z[top], 0, 0, 0, 0, storeys[top].drift]];
}

export const diagramRows = (floors: number): number => 3 * floors + 2;

export const BY_FLOOR: Record<string, Result<Floors>> = {
  pressures: column("areaLoad", "Pressure on each storey", "Presión en cada planta", "c·q_c", (r) => r.pressures),
  forces: column("force", "Force on each floor", "Fuerza en cada piso", "Σ p·b·h/2", (r) => r.F),
  shears: column("force", "Shear of each storey", "Cortante de cada planta", "Σ F", ofStoreys("V")),
  moments: column("moment", "Moment at each storey's foot", "Momento al pie de cada planta", "Σ V·h", ofStoreys("M")),
  drifts: column("fine", "Drift of each floor", "Desplazamiento de cada piso", "∬ M/(Ec·I)", ofStoreys("drift")),
  diagrams: [
    step(
      term(
        "",
        ["span", "areaLoad", "force", "force", "moment", "fine"],
        "The columns of storeys, as outlines to draw",
        "Las columnas de storeys, como contornos para dibujar",
        text("Diagrams", "Diagramas"),
      ),
      mechanics("p(z), F(z), V(z), M(z), δ(z)"),
    ),
    diagrams,
  ],
};
