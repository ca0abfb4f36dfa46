// The results and rules of the concrete of a cap on several piles.
import { areaOf, type Bars } from "../../../core/bars/bars";
import type { Code } from "../../../core/codes/code";
import type { CapSections, LeastOfSection, Splitting } from "../../../core/foundations/cap-sections";
import type { CapConcrete } from "../../../core/foundations/struts";
import { text } from "../../../core/text";
import { cited, mechanics, type Citation } from "../../../core/working/citation";
import { fails, rule, type Check, type Judgement } from "../../checks";
import { countedBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { LEAST_STEEL } from "../sections/rules";
import { WEB_CRUSHING } from "../sections/stirrup-rules";
import { clauseOf, orNeeds, secondarySteel, strutTie, type Given } from "./rules";
import * as shared from "./rules";

export const BANDS = "EHE-08 58.4.1.2.2";

export const BAND_STEEL = {
  mesh: countedBars("Bars between the bands, each way", "Barras entre las bandas, en cada dirección"),
  hangers: countedBars("All legs of the links round the bands", "Todas las ramas de los estribos de las bandas"),
};

export const pileEdge = quantity(
  range("size", 10, 2000),
  "From the piles' faces to the cap's edge; by default 10 cm for shear, and 25 cm for the least steel",
  "De la cara de los pilotes al borde del cabezal; por defecto 10 cm para el cortante, y 25 cm para la armadura mínima",
);

export const meshSteel = (formula: string): readonly ["area", string, string, Citation] => [
  "area",
  "Mesh between bands, each way",
  "Malla entre bandas, en cada dirección",
  cited(BANDS, `${formula}; ≥ As_min_cap − ΣAs`),
];

export const LEAST_OF_CAP = [
  "area",
  "Least steel of bands and mesh, each way",
  "Armadura mínima de bandas y malla, en cada dirección",
  (c: Code) => c.section.sources.As_min,
] as const;

export const hangerSteel = (formula: string): readonly ["area", string, string, Citation] => [
  "area",
  "Vertical links round the bands",
  "Estribos verticales en las bandas",
  cited(BANDS, formula),
];

const punchingLimit = (code: Code): Citation => code.punching.sources.crushing;

export const CAP_CONCRETE = {
  theta: [
    "angle",
    "Flattest strut, to the horizontal",
    "Biela más tendida, con la horizontal",
    mechanics(text("atan(0.85·d/length in plan)", "atan(0.85·d/longitud en planta)")),
  ],
  ratio_bearing: shared.BEARING_RATIO,
  ratio_strut: ["ratio", "Ratio of the struts at the column", "Ratio de las bielas en el pilar", strutTie("strut")],
  ratio_node: ["ratio", "Ratio of the node over a pile", "Ratio del nudo sobre un pilote", strutTie("node")],
  ratio_punching: [
    "ratio",
    "Ratio of the shear round the column",
    "Ratio del cortante en torno al pilar",
    punchingLimit,
  ],
  ratio_V: shared.CRUSHING_RATIO,
  ratio_chord: shared.CHORD_RATIO,
  ratio_splitting: [
    "ratio",
    "Ratio of the shear without links",
    "Ratio del cortante sin estribos",
    (c: Code) => c.strutTie.splitting?.source,
  ],
} as const;

type Cap = CapConcrete & CapSections & Splitting & Given & { least: LeastOfSection[]; As_mesh?: number; Asv?: number };

/** The bands and the mesh count together. A size left out can only hide a greater need. */
function leastSteel(r: Cap, bars: readonly string[]): Judgement {
  if (!r.least.length) return undefined;
  const mesh = r.given.mesh as Bars | undefined;
  const ratio = Math.max(...r.least.map(({ As_min, As_bands }) => As_min / (As_bands + (mesh ? areaOf(mesh, 0) : 0))));
  const deciding = [...bars, ...(fails(ratio) ? ["mesh"] : ["h", "pile"])];
  return orNeeds(deciding.every((name) => r.given[name] !== undefined) ? ratio : undefined, r, ...deciding);
}

/** `width` names the argument that gives the cap's width, and `bars` those of its bottom bands. */
export const capChecks = <Out extends Cap>(width: (r: Out) => string, bars: readonly string[]): Check<Out>[] => [
  { ...LEAST_STEEL, judge: (r) => leastSteel(r, bars) },
  {
    ...rule(
      text("Angle of the struts", "Ángulo de las bielas"),
      text("a strut is too flat: deepen the cap", "una biela es demasiado tendida: aumente el canto"),
      (c) => c.strutTie.leastAngle?.source.clause,
    ),
    judge: (r) => r.flatness,
  },
  { ...shared.BEARING, judge: (r) => orNeeds(r.ratio_bearing, r, width(r), "pile") },
  {
    ...rule(
      text("Struts at the column", "Bielas en el pilar"),
      text(
        "the struts crush at the column: deepen the cap or enlarge the column",
        "las bielas se agotan junto al pilar: aumente el canto o el pilar",
      ),
      clauseOf(strutTie("strut")),
    ),
    judge: (r) => orNeeds(r.ratio_strut, r, width(r), "pile"),
  },
  {
    ...rule(
      text("Nodes over the piles", "Nudos sobre los pilotes"),
      text(
        "the node over a pile crushes: deepen the cap or use wider piles",
        "el nudo sobre un pilote se agota: aumente el canto o el diámetro de los pilotes",
      ),
      clauseOf(strutTie("node")),
    ),
    judge: (r) => orNeeds(r.ratio_node, r, "pile", "h"),
  },
  {
    ...rule(
      text("Shear round the column", "Cortante en torno al pilar"),
      text("the column punches through the cap: deepen it", "el pilar punzona el cabezal: aumente el canto"),
      clauseOf(punchingLimit),
    ),
    judge: (r) => r.ratio_punching,
  },
  { ...WEB_CRUSHING, judge: (r) => orNeeds(r.ratio_V, r, width(r)) },
  { ...shared.CHORD, judge: (r) => orNeeds(r.ratio_chord, r, width(r)) },
  {
    ...rule(
      text("Shear without links", "Cortante sin estribos"),
      text(
        "the concrete alone cannot carry the shear: deepen the cap, or widen it and give edge",
        "el hormigón solo no resiste el cortante: aumente el canto, o ensanche el cabezal e indique edge",
      ),
      (c) => c.strutTie.splitting?.source.clause,
    ),
    judge: (r) => (r.limitsSplitting ? orNeeds(r.ratio_splitting, r, "pile") : undefined),
  },
  { ...shared.LEAST_DEPTH, judge: (r) => orNeeds(r.shallowness, r, "h") },
  secondarySteel<Out>(text("Mesh between bands", "Malla entre bandas"), BANDS, "mesh", (r) => r.As_mesh),
  secondarySteel<Out>(text("Links round the bands", "Estribos de las bandas"), BANDS, "hangers", (r) => r.Asv),
];

export const PILE_EDGES = text(
  "Spacing, edge distance and embedment of piles",
  "Separación, distancia al borde y empotramiento de pilotes",
);
