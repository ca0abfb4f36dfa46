import { estimated } from "../../../core/bars/estimates";
import type { Quantities } from "../../../core/bars/quantities";
import { stripOf } from "../../../core/bars/trade";
import type { Code } from "../../../core/codes/code";
import { atMost } from "../../../core/numeric";
import { FLEXURE } from "../../../core/sections/bending-terms";
import { faceStresses, FACE_STRESSES } from "../../../core/sections/cracking";
import { CRACKING } from "../../../core/sections/service-terms";
import { unsigned } from "../../../core/sections/shape-lines";
import { SECTION } from "../../../core/sections/terms";
import { metreStrip, type StripDesign } from "../../../core/slabs/metre-strip";
import { PLATE } from "../../../core/slabs/terms";
import { inLanguage, mapText, text } from "../../../core/text";
import { TANK } from "../../../core/walls/retaining-terms";
import { comparison, mechanics, cited, type Citation } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import type { Working } from "../../../core/working/working";
import { NO_METHOD, leftOut, loadIsGiven, notChecked, ofPart, rule, type Check } from "../../checks";
import { define } from "../../define";
import { called, named, type Parameter, onStrip } from "../../parameters/parameter";
import { orForgotten, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { ANCHORAGE_LEFT_OUT } from "../parts/left-to-the-engineer";
import { quantityResults } from "../parts/quantities";
import { CRACK } from "../sections/cracking";
import { CRACKING_CHECKS, SERVICE_COMPRESSION } from "../sections/rules";
import {
  METRE_SHEAR,
  METRE_STEEL,
  exposure,
  mainBars,
  metreChecks,
  metreRatio,
  thickness,
  writeMetreRatio,
} from "../slabs/metre";

interface Face extends Record<"M_s" | "sigma_t" | "sigma_c" | "fct" | "ratio_c" | "ratio_w" | "ratio", number> {
  strip: StripDesign;
  w_k?: number;
  quantities?: Quantities;
  cracksThrough: boolean;
  compressed: boolean;
  hasAxial: boolean;
  /** A design force that is less than its service twin, as when their cells are swapped. */
  unfactored: boolean;
  /** A force left empty or 0, while its design or service twin is there, or with no force at all. */
  forgotten: Record<(typeof FORCES)[number], boolean>;
}

const FORCES = ["M_d", "N_d", "M", "N"] as const;

/** An axial force that may be left empty, which reads as null. A bare 0 reads as undefined. */
const orEmpty = (parameter: Parameter<number>): Parameter<number | null | undefined> => ({
  ...orForgotten(parameter),
  whenBlank: null,
  printed: (value) => (value === null ? 0 : undefined),
});

const UNCRACKED = rule(
  text("Stays uncracked", "No fisura"),
  text(
    "it cracks, and RC has no crack width under this code",
    "fisura, y RC no tiene abertura de fisura en esta norma",
  ),
  (c) => c.materials.sources.M_cr.clause,
);

/** A face with axial tension takes half of a tie's least steel, which the formula for bending does not show. */
function leastSteel(code: Code): Citation {
  const { formula, clause } = code.section.sources.As_min;
  const inTension = text("N_Ed < 0: at least half of a tie's", "N_Ed < 0: al menos la mitad de la de un tirante");
  return { formula: mapText((language) => `${inLanguage(formula, language)}; ${inTension[language]}`), clause };
}

const COMPRESSION_CLAUSE = "EHE-08 49.2.1";
const NOT_CRACKED = comparison(text("none, as {σct} ≤ {fct}", "nula, pues {σct} ≤ {fct}"));

/** After the lines of the strip, which has the stresses already where the code gives a crack width. */
function writeService(w: Working, face: Face, cracks: boolean, N: number): void {
  const { strip, sigma_t } = face;
  if (strip.crack && N >= 0) w.line(CRACKING.fct, mechanics("fct,fl"), face.fct);
  if (!strip.crack) w.found(CRACKING.w_k, NOT_CRACKED, face.w_k);
  w.line(TANK.ratio_c, cited(COMPRESSION_CLAUSE, strip.crack ? "σc,ser/σc,lim" : "σc,ser/(0.6·fck)"), face.ratio_c);
  const byStress = sigma_t < 0 ? "max(σct; 0)/fct" : "σct/fct";
  w.line(TANK.ratio_w, comparison(cracks && strip.crack ? "w_k/w_max" : byStress), face.ratio_w);
  writeMetreRatio(w, strip, face.ratio, ["η_comp", "η_cr"]);
}

const CHECKS: readonly Check<Face>[] = [
  ...FORCES.map((name) => loadIsGiven<Face>(name, (r) => !r.forgotten[name], name.startsWith("M") ? "0 kN·m" : "0 kN")),
  ...ofPart((r: Face) => r.strip, metreChecks("V_d")),
  ...ofPart((r: Face) => r.strip.crack, CRACKING_CHECKS),
  {
    ...SERVICE_COMPRESSION,
    clause: COMPRESSION_CLAUSE,
    judge: (r) => (r.strip.crack ? undefined : Math.max(r.ratio_c, 0)),
  },
  { ...UNCRACKED, judge: (r) => (r.strip.crack ? undefined : r.ratio_w) },
  leftOut(
    text("Slenderness and least eccentricity", "Esbeltez y excentricidad mínima"),
    (c) => c.slenderness.sources.e_tot.clause,
    NO_METHOD,
    (r) => r.compressed,
  ),
  leftOut(
    text("The other face and direction", "La otra cara y dirección"),
    "–",
    notChecked("give each its own call", "compruebe cada una por separado"),
  ),
  leftOut(text("Cracking by shrinkage and heat", "Fisuración por retracción y temperatura"), "–"),
  ANCHORAGE_LEFT_OUT,
];

export const tank = define({
  name: "TANK",
  group: "members",
  summary: text(
    "A metre or foot of tank wall: one face, in one direction",
    "Un metro o pie de pared de tanque: una cara, en una dirección",
  ),
  remarks: text(
    "Forces are on one metre, or on one foot under kip. Tension is a negative N. The moments stretch this face; check the other face too. A face that cracks needs a crack width, which EHE-08, EC2 and CE-21 give.",
    "Los esfuerzos son de un metro, o de un pie con kip. La tracción es un N negativo. Los momentos traccionan esta cara; compruebe también la otra. Si fisura se requiere la abertura, que dan EHE-08, EC2 y CE-21.",
  ),
  required: {
    M_d: onStrip(named(SECTION.M, orForgotten(quantity(R.MOMENT, "Design moment", "Momento de cálculo")))),
    N_d: onStrip(orEmpty(common.axialForce)),
    M: onStrip(named(SECTION.Ms, orForgotten(quantity(R.MOMENT, "Service moment", "Momento de servicio")))),
    N: onStrip(orEmpty(common.serviceAxialForce)),
    h: thickness,
    d: common.effectiveDepth,
  },
  options: {
    bars: mainBars,
    w_max: named(
      PLATE.w_given,
      quantity(
        R.range("fine", 0.02, 0.4),
        "Crack width allowed; 0.2 mm by default",
        "Abertura admisible; 0,2 mm por defecto",
      ),
    ),
    V_d: onStrip(named(SECTION.V, quantity(R.FORCE, "Design shear", "Cortante de cálculo"))),
    exposure,
    area: called(
      "A_p",
      "Area of the plate",
      "Superficie de la placa",
      quantity(
        R.range("planArea", 1e4, 1e10),
        "For the quantities alone. Each face and direction counts its bars, and a quarter of the concrete",
        "Solo para las cantidades. Cada cara y dirección cuenta sus barras, y un cuarto del hormigón",
      ),
    ),
  },
  compute({ h, d, bars, w_max = 0.2, V_d, exposure, area, ...given }, basis, working): Face {
    common.requireLess("d", d, "h", h);
    const [M_d, N_d, M, N] = [Math.abs(given.M_d ?? 0), given.N_d ?? 0, Math.abs(given.M ?? 0), given.N ?? 0];
    const V = V_d && Math.abs(V_d);
    const M_s = M_d + N_d * (d - h / 2);
    let w = working;
    if (w) {
      for (const [force, value] of [
        [SECTION.M, given.M_d],
        [SECTION.N, N_d],
        [SECTION.Ms, given.M],
        [SECTION.Ns, N],
      ] as const)
        w.given(force, value ?? 0);
      w = unsigned(unsigned(unsigned(w, SECTION.M, given.M_d ?? 0), SECTION.Ms, given.M ?? 0), SECTION.V, V_d ?? 0);
      // Under an axial force the strip writes it.
      if (!N_d) w.line(FLEXURE.M_Eds, mechanics("M_Ed"), M_s);
    }
    const strip = metreStrip(
      basis,
      {
        M: M_d,
        N: N_d,
        V,
        h,
        d,
        bars,
        service: { M, N },
        w_max,
        exposure,
        member: "wall",
      },
      w,
    );
    const gross = faceStresses(basis, M, N, stripOf(basis), h, strip.crack ? undefined : w);
    const cracks = !atMost(gross.sigma_t, gross.fct);
    const { crack } = strip;
    const sigma_c = crack?.sigma_c ?? gross.sigma_c;
    const ratio_c = sigma_c / (crack?.sigma_c_max ?? 0.6 * basis.materials.fck);
    const ratio_w = cracks && crack ? crack.w_k / crack.w_max : Math.max(gross.sigma_t, 0) / gross.fct;
    const lacks = (name: (typeof FORCES)[number]): boolean => typeof given[name] !== "number";
    const face = {
      M_s,
      strip,
      ...gross,
      sigma_c,
      w_k: cracks ? crack?.w_k : 0,
      ratio_c,
      ratio_w,
      ratio: Math.max(metreRatio(strip), ratio_c, ratio_w),
      cracksThrough: cracks && (gross.sigma_c < 0 || M + N * (d - h / 2) <= 0),
      compressed: N_d > 0,
      hasAxial: !lacks("N_d") || !lacks("N"),
      unfactored: M_d < M || (N < 0 && N_d > N),
      forgotten: {
        M_d: lacks("M_d") && (M > 0 || FORCES.every(lacks)),
        N_d: lacks("N_d") && N < 0,
        M: lacks("M") && M_d > 0,
        N: lacks("N") && N_d < 0,
      },
    };
    if (w) writeService(w, face, cracks, N);
    if (!area) return face;
    return {
      ...face,
      quantities: estimated([(h * area) / 4, "h·A_p/4"], [[strip.As_placed * area, "as,prov·A_p"]], w),
    };
  },
  headline: "ratio",
  results: {
    ...fields({
      M_s: [
        { ...FLEXURE.M_Eds, label: text("Moment about the steel", "Momento respecto al acero") },
        mechanics("M_Ed + N_Ed·(d − h/2)"),
      ],
    }),
    ...METRE_STEEL,
    As_min: [{ ...METRE_STEEL.As_min[0], source: leastSteel }, METRE_STEEL.As_min[1]],
    ...METRE_SHEAR,
    ...fields({
      sigma_c: [
        CRACKING.sigma_c,
        mechanics(
          text(
            "6·M_s/(b·h²) + N_s/(b·h); σct > fct: cracked section",
            "6·M_s/(b·h²) + N_s/(b·h); σct > fct: sección fisurada",
          ),
        ),
      ],
      ratio_c: [TANK.ratio_c, cited(COMPRESSION_CLAUSE, "σc,ser/(0.6·fck)")],
      sigma_t: [CRACKING.sigma_t, FACE_STRESSES.sigma_t],
      fct: [CRACKING.fct, CRACK.fct.source],
      w_k: [CRACKING.w_k, (c) => c.service.crackWidth?.sources.w_k],
      ratio_w: [TANK.ratio_w, comparison("σct ≤ fct: σct/fct; σct > fct: w_k/w_max")],
      ratio: [
        GOVERNING_RATIO,
        comparison(text("max(η_M; η_As,min; η_V; η_comp; η_cr)", "max(η_M; η_As,min; η_V; η_comp; η_fis)")),
      ],
    }),
    ...quantityResults("as,prov·A_p", (r: Face) => r.quantities, "h·A_p/4"),
  },
  checks: CHECKS,
  notes: [
    [
      text("the crack runs through the wall, which may leak", "la fisura atraviesa la pared, que puede perder agua"),
      (r: Face) => r.cracksThrough,
    ],
    [text("no axial force is given", "no se indica esfuerzo axil"), (r: Face) => !r.hasAxial],
    [
      text("a design force is less than its service value", "un esfuerzo de cálculo es menor que el de servicio"),
      (r: Face) => r.unfactored,
    ],
  ],
  example: { M_d: 9.47, N_d: -52.7, M: 6.2, N: -16.7, h: 13, d: 9.5 },
});
