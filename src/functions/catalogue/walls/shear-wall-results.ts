// The working of RC.SHEARWALL.
import type { Code } from "../../../core/codes/code";
import type { CapacityDesign, SeismicWallRules, WallRules } from "../../../core/codes/rules/wall";
import type { ShearWall, WallCheck } from "../../../core/walls/shear-wall";
import { comparison, mechanics, type Citation } from "../../../core/working/citation";
import { step, type Result, type Step, type Value } from "../../define";
import { underLaw } from "../sections/bending";
import { CURVE_POINTS } from "../sections/interaction";

export interface CheckedWall extends WallCheck {
  wall: ShearWall;
  /** Which of the options with a default were left out. */
  assumed: Record<"cover" | "layers" | "storeys", boolean>;
}

type Source = (code: Code) => Citation | undefined;

const ordinary =
  (key: keyof WallRules["sources"]): Source =>
  (code) =>
    code.walls?.sources[key];

const seismic =
  (key: keyof SeismicWallRules["sources"]): Source =>
  (code) =>
    code.walls?.seismic.sources[key];

type Words = readonly [kind: Step["kind"], en: string, es: string];

/** A result that is the like-named field of the check. */
function own(key: keyof WallRules["sources"], ...words: Words): Record<string, Result<CheckedWall>> {
  return { [key]: [step(...words, ordinary(key)), (r) => r[key]] };
}

/** A result of capacity design, which an elastic wall lacks. */
function ductile(
  key: keyof SeismicWallRules["sources"],
  words: Words,
  value: (design: CapacityDesign) => Value,
): Record<string, Result<CheckedWall>> {
  return { [key]: [step(...words, seismic(key)), ({ capacity }) => capacity && value(capacity)] };
}

const ratio = (en: string, es: string, formula: string): Step => step("ratio", en, es, comparison(formula));

export const WALL_RESULTS: Readonly<Record<string, Result<CheckedWall>>> = {
  count: [step("count", "Vertical bars", "Barras verticales", mechanics("Σ n")), (r) => r.section.bars.length],
  As: [step("area", "Vertical steel", "Armadura vertical", mechanics("Σ n·π·Ø²/4")), (r) => r.As],
  N_min: [step("force", "Least axial force", "Axil mínimo", seismic("N_min")), (r) => r.bending[0].N],
  N_max: [step("force", "Greatest axial force", "Axil máximo", seismic("N_max")), (r) => r.bending[1].N],
  M_u: [step("moment", "Design moment", "Momento de diseño", seismic("M_u")), (r) => r.M_u],
  M_rd: [
    step("moment", "Design moment resistance", "Momento resistente de diseño", underLaw("min φ·M_n(N_min, N_max)")),
    ({ bending }) => Math.min(...bending.map(({ M_rd = 0 }) => M_rd)),
  ],
  ratio_M: [ratio("Bending with axial force", "Flexocompresión", "max(M_u/M_rd, N/(0.8·φ·N_0))"), (r) => r.ratios.M],
  ...own("N_rd", "force", "Axial resistance out of the plane", "Resistencia axil fuera del plano"),
  ratio_N: [ratio("Buckling out of the plane", "Pandeo fuera del plano", "N_max/N_rd"), (r) => r.ratios.N],
  N_g: [
    step("force", "Axial force under gravity alone", "Axil sin sismo", (code) => ({
      ...code.actions.sources.combination,
      formula: "max(1.4·D, 1.2·D + 1.6·L); L ≥ live",
    })),
    (r) => r.N_g,
  ],
  ratio_g: [ratio("Gravity loads alone", "Cargas gravitatorias solas", "N_g/N_rd"), (r) => r.ratios.gravity],
  V_E: [step("force", "Shear of the earthquake", "Corte del sismo", mechanics("max(V, M/hw)")), (r) => r.V_E],
  M_n: [
    step("moment", "Greatest nominal moment", "Momento nominal máximo", underLaw("max M_n(N_min, N_max)")),
    (r) => r.M_n,
  ],
  ...ductile("mu", ["ratio", "Ductility", "Ductilidad global"], (it) => it.mu),
  ...ductile("phi_o", ["ratio", "Flexural overstrength", "Sobrerresistencia flexional"], (it) => it.phi_o),
  ...ductile("omega_v", ["ratio", "Dynamic amplification", "Amplificación dinámica"], (it) => it.omega_v),
  ...ductile("L_p", ["span", "Height of the plastic hinge", "Altura de la rótula plástica"], (it) => it.L_p),
  V_u: [step("force", "Design shear", "Corte de diseño", seismic("V_u")), (r) => r.V_u],
  ...ductile("v_n", ["stress", "Shear stress", "Tensión nominal de corte"], (it) => it.v_n),
  ...ductile("v_lim", ["stress", "Greatest shear stress", "Tensión de corte máxima"], (it) => it.v_max),
  ...ductile(
    "v_out",
    ["stress", "Concrete's stress above the hinge", "Tensión del hormigón fuera de la rótula"],
    (it) => it.v_c_out,
  ),
  ...ductile(
    "v_hinge",
    ["stress", "Concrete's stress in the hinge", "Tensión del hormigón en la rótula"],
    (it) => it.v_c,
  ),
  ...own("V_c", "force", "Concrete's share of the shear", "Corte que toma el hormigón"),
  ...own("V_max", "force", "Greatest design shear", "Corte de diseño máximo"),
  ...own("V_rd", "force", "Design shear resistance", "Corte resistente de diseño"),
  ratio_V: [ratio("Shear", "Corte", "V_u/V_rd"), (r) => r.ratios.V],
  ...own("V_joint", "force", "Friction on the base's joint", "Fricción en la junta de la base"),
  ratio_joint: [ratio("Construction joint", "Junta de construcción", "V_u/V_joint"), (r) => r.ratios.joint],
  ...ductile("V_o", ["force", "Shear at overstrength", "Corte con sobrerresistencia"], (it) => it.sliding?.V_o),
  ...ductile("V_dowel", ["force", "Dowel action", "Efecto pasador"], (it) => it.sliding?.V_dowel),
  ...ductile(
    "V_f",
    ["force", "Friction in the compressed zone", "Fricción en la zona comprimida"],
    (it) => it.sliding?.V_f,
  ),
  ...ductile("V_di", ["force", "Shear for diagonal bars", "Corte para armadura diagonal"], (it) => it.sliding?.V_di),
  ratio_slide: [
    ratio("Sliding of a squat wall", "Deslizamiento de un tabique poco esbelto", "V_o/(V_dowel + V_f)"),
    (r) => r.capacity?.sliding?.ratio,
  ],
  rho_h: [step("ratio", "Horizontal steel ratio", "Cuantía horizontal", mechanics("layers·Ab/(t·s)")), (r) => r.rho_h],
  ...own("rho_h_calc", "ratio", "Horizontal ratio for the shear", "Cuantía horizontal por corte"),
  ...own("rho_h_min", "ratio", "Least horizontal ratio", "Cuantía horizontal mínima"),
  rho_v: [
    step("ratio", "Vertical steel ratio of the web", "Cuantía vertical del alma", mechanics("layers·Ab/(t·s)")),
    (r) => r.rho_v,
  ],
  ...own("rho_v_min", "ratio", "Least vertical ratio", "Cuantía vertical mínima"),
  ...own("s_h_max", "size", "Largest spacing of horizontal bars", "Separación máxima de barras horizontales"),
  ...own("s_v_max", "size", "Largest spacing of vertical bars", "Separación máxima de barras verticales"),
  ...own("t_min", "size", "Least thickness", "Espesor mínimo"),
  c: [
    step("size", "Depth of the neutral axis", "Profundidad del eje neutro", underLaw("ΣF = N")),
    (r) => r.capacity?.c,
  ],
  ...ductile("c_c", ["size", "Critical depth", "Profundidad crítica"], (it) => it.c_c),
  ...ductile(
    "c_conf",
    ["size", "Length to confine at each end", "Longitud a confinar en cada borde"],
    (it) => it.c_conf,
  ),
  ...ductile(
    "s_ties",
    ["size", "Largest spacing of the ends' ties", "Separación máxima de estribos de borde"],
    (it) => it.ties?.s_max,
  ),
  ...ductile(
    "A_tie",
    ["area", "Least area of a tie's leg", "Área mínima de una rama de estribo"],
    (it) => it.ties?.leg,
  ),
  ...ductile(
    "l_ties",
    ["size", "Length to tie at each end", "Longitud a estribar en cada borde"],
    (it) => it.ties?.length,
  ),
  cover_min: [
    step("size", "Least cover", "Recubrimiento mínimo", (code) => code.detailing.sources.c_nom),
    (r) => r.cover_min,
  ],
  ratio: [
    ratio("Governing ratio", "Ratio determinante", "max(ratio_M, ratio_N, ratio_g, ratio_V, ratio_joint, ratio_slide)"),
    (r) => r.ratio,
  ],
  curve: [
    step(
      ["force", "moment"],
      `N and M at ${CURVE_POINTS} points of the design curve`,
      `N y M en ${CURVE_POINTS} puntos de la curva de diseño`,
      underLaw("ratio = 1"),
    ),
    (r) => r.surface.meridian(1, 0, CURVE_POINTS).map(({ N, M }) => [N, M]),
  ],
};
