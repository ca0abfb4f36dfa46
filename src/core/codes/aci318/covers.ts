// Table 20.5.1.3.1, for concrete cast in place.
import { writeBarAndAggregate } from "../../bars/lines";
import { COVER } from "../../bars/terms";
import { atMost } from "../../numeric";
import { Refusal } from "../../refusal";
import { text, type Text } from "../../text";
import type { Cited } from "../../working/citation";
import type { DetailingRules } from "../rules/detailing";
import type { Edition } from "./edition";

/** In mm, and in inches where the code has them. */
type Cover = readonly [mm: number, inches?: number];

type Setting = "sheltered" | "exposed" | "ground" | "aggressive";

export interface CoverTable {
  classes: Readonly<Record<string, Setting>>;
  plain: DetailingRules["plainExposures"];
  rows: Readonly<Record<keyof typeof ROWS, Cover>>;
  /** What a main bar's cover has over its diameter, where the code asks for that. */
  overBar?: number;
  /** What is added where the work is not under control. */
  margin: number;
}

const ROWS = {
  ground: text("cast on the ground", "hormigonado sobre el terreno"),
  exposedThick: text("exposed, a thick bar", "expuesto, barra gruesa"),
  exposedThin: text("exposed, a thin bar", "expuesto, barra fina"),
  slab: text("sheltered slab or wall", "losa o muro protegido"),
  main: text("sheltered, a main bar", "protegido, barra principal"),
  stirrup: text("sheltered, a stirrup", "protegido, estribo"),
};

const ON_GROUND = { ground: "ground", terreno: "ground" } as const;

export const ACI_COVERS: CoverTable = {
  classes: { mild: "sheltered", moderate: "exposed", severe: "aggressive", ...ON_GROUND },
  plain: { mild: "mild", moderate: "moderate", severe: "severe" },
  rows: {
    ground: [75, 3],
    exposedThick: [50, 2],
    exposedThin: [40, 1.5],
    slab: [20, 0.75],
    main: [40, 1.5],
    stirrup: [40, 1.5],
  },
  margin: 0,
};

const AGGRESSIVE = ["CL1", "CL2", "M1", "M2", "M3", "C2", "Q1", "Q2", "Q3", "Q4"];

export const CIRSOC_COVERS: CoverTable = {
  classes: {
    ...{ A1: "sheltered", A2: "exposed", A3: "exposed", C1: "exposed" },
    ...Object.fromEntries(AGGRESSIVE.map((name) => [name, "aggressive"])),
    ...ON_GROUND,
  },
  plain: { mild: "A1", moderate: "A2", severe: "M1" },
  rows: { ground: [55], exposedThick: [40], exposedThin: [35], slab: [25], main: [35], stirrup: [25] },
  overBar: 5,
  margin: 5,
};

const CLAUSE = "20.5.1.3.1";

const inTable = ({ en, es }: Text): Text => text(`Table ${CLAUSE}: ${en}`, `Tabla ${CLAUSE}: ${es}`);

export function coverRules(e: Edition): Pick<DetailingRules, "exposures" | "plainExposures" | "cover"> & {
  sources: Record<"c_min" | "c_nom", Cited>;
} {
  const { classes, plain, rows, overBar, margin } = e.covers;
  const thin = e.length(16, 0.625).value;
  const sources = {
    c_min: e.cite(CLAUSE, overBar ? `max(c_dur; Ø + ${overBar} mm)` : "c_dur"),
    c_nom: e.cite(CLAUSE, margin ? `c_min + ${margin} mm | c_min` : "c_min"),
  };

  function rowOf(setting: Setting, slab: boolean, diameter: number, isStirrup: boolean): keyof typeof ROWS {
    if (setting === "aggressive") throw new Refusal("coverNeedsStudy");
    if (setting === "ground") return setting;
    if (setting === "exposed") return atMost(diameter, thin) ? "exposedThin" : "exposedThick";
    if (slab && atMost(diameter, e.bars.lapped.value)) return "slab";
    return isStirrup && !slab ? "stirrup" : "main";
  }

  return {
    exposures: Object.keys(classes),
    plainExposures: plain,
    cover(_, { exposure, slab, diameter, aggregate, intense }, w) {
      const row = rowOf(classes[exposure], slab, diameter, !aggregate);
      const [mm, inches = NaN] = rows[row];
      const tabulated = e.length(mm, inches).value;
      const c_min = overBar ? Math.max(tabulated, diameter + overBar) : tabulated;
      const added = intense ? 0 : margin;
      if (w) {
        writeBarAndAggregate(w, diameter);
        w.found(COVER.basic, e.cite(CLAUSE, inTable(ROWS[row])), tabulated);
        w.line(COVER.c_min, sources.c_min, c_min);
        w.line(COVER.c_nom, e.cite(CLAUSE, added ? `c_min + ${added} mm` : "c_min"), c_min + added);
      }
      return { c_min, c_nom: c_min + added };
    },
    sources,
  };
}
