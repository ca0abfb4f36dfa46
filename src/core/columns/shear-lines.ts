// The lines of a column's shear, each way and together.
import { areaFormula, times } from "../bars/lines";
import type { Design } from "../codes/code";
import { atMost } from "../numeric";
import { shearResistance, writeCrushing } from "../sections/shear";
import { WEB } from "../sections/shear-terms";
import { SECTION } from "../sections/terms";
import { mapText, text } from "../text";
import { cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import type { ColumnCheck } from "./column";
import { ALONG, COLUMN, COLUMN_RATIO } from "./terms";
import { areStirrups, kernForce } from "./ties";

export const DESIGN_SHEAR = mechanics("max(abs(V0); abs(M_A − M_B)/L)");
export const TIES_PLACED = mechanics("n_V·π·Øt²/(4·s_cl)");
export const BOTH_WAYS = comparison("√(η_V@x² + η_V@y²)");

const KERN = mechanics("6·(max(abs(M_A,x); abs(M_B,x))/h + max(abs(M_A,y); abs(M_B,y))/b)");
const ON_THE_FACE = mechanics(text("the bars of the face in tension", "las barras de la cara traccionada"));
const TO_HOLD = text("to hold the bars, which are {s_b@#} apart", "para sujetar las barras, que distan {s_b@#}");
const NEEDED = text(
  "for the bars, and for the spacing of the legs",
  "por las barras, y por la separación de las ramas",
);
const NO_SHEAR = comparison(text("there is no shear", "no hay cortante"));

/** Shear along one axis goes with the moment about the other, and its web is as wide as the other side. */
const ACROSS = { x: { other: "y", bw: "h", depth: "b" }, y: { other: "x", bw: "b", depth: "h" } } as const;

type Axis = keyof typeof ACROSS;

function writeLegs(w: Working, { code }: Design, check: ColumnCheck, axis: Axis): void {
  const { other } = ACROSS[axis];
  const { legs, legs_min, counted } = check.shear[axis];
  const { clause } = code.detailing.column.sources.crossTies;
  const toHold = cited(
    clause,
    mapText((language) => TO_HOLD[language].replace("#", other)),
  );
  if (check.column[other].legs) {
    w.found(COLUMN.legsNeeded, cited(clause, NEEDED), legs_min);
    w.line(COLUMN.legs, mechanics(`min(n_r0,${axis}; n@${other})`), legs);
    w.line(COLUMN_RATIO.legs, comparison("n_r,min/n_r"), legs_min / legs);
  } else {
    w.found(COLUMN.legs, legs === counted ? toHold : cited(clause, NEEDED), legs);
    if (legs !== counted) w.found(COLUMN.legsCounted, toHold, counted);
  }
}

function writeWeb(w: Working, design: Design, check: ColumnCheck, axis: Axis): void {
  const { code, materials } = design;
  const { other, depth } = ACROSS[axis];
  const shear = check.shear[axis];
  const { V, need, needsTies, stirrups, Asw } = shear;
  const { web } = need;
  const ofEnds = `abs(M_A,${other} − M_B,${other})/L`;
  w.line(SECTION.V, mechanics(check.column[other].V === undefined ? ofEnds : `max(abs(V0_${axis}); ${ofEnds})`), V);
  w.line(SECTION.d, mechanics(`${depth} − c_b − Ø_max/2`), web.d);
  const lazy = w.ifUsed();
  const [{ diameter }, ...others] = check.column.bars;
  if (others.length) lazy.found(SECTION.As, ON_THE_FACE, web.As);
  else
    lazy.line(SECTION.As, areaFormula([{ count: check.layout.faces[axis === "x" ? 1 : 0].count, diameter }]), web.As);
  const isWhole = atMost(check.As, (web.rho2 ?? 0) * check.column.b * check.column.h);
  lazy.line(WEB.rho2, mechanics(isWhole ? "ρ_tot" : "(1 + N_Ed/N_k)/2·ρ_tot"), web.rho2);
  code.shear.web(materials, web, V, lazy);
  // Both are results, whether or not a later formula takes them.
  w.found(WEB.V_max, need.sources.V_max, need.V_max);
  w.found(WEB.V_c, need.sources.V_c, need.V_c);
  writeCrushing(w, V, need);

  writeLegs(w, design, check, axis);
  w.calling(shear.counted === shear.legs ? { n_V: "n_r" } : {}).line(WEB.Asw_placed, TIES_PLACED, Asw);
  const unaided = `min(${need.truss ? "V_Rd,c" : need.V_floor > 0 ? "max(V_c; V_c,min)" : need.phi < 1 ? `${need.phi}·V_c` : "V_c"}; V_Rd,max)`;
  const bare = need.V_sparse === undefined ? lazy : lazy.calling({ V_c: "V_c,0" });
  bare.line(COLUMN.V_unaided, cited(need.sources.V_rd.clause, unaided), shear.V_plain);
  const { plainShear } = code.detailing.column;
  const past = `{V_Ed} > ${plainShear < 1 ? `${plainShear}·` : ""}{V_Rd,0}`;
  if (V) w.found(COLUMN.needsStirrups, cited(need.sources.Asw_min.clause, past), needsTies);
  if (needsTies || areStirrups(shear, stirrups)) shearResistance(need, Asw, w);
  else {
    w.found(COLUMN.areStirrups, comparison("{Asw,prov} ≥ {Asw,min}, {s_cl} ≤ {s_w,max}"), false);
    w.line(WEB.V_rd, cited(need.sources.V_rd.clause, "V_Rd,0"), shear.V_rd);
  }
  if (V) w.line(WEB.ratio, comparison("V_Ed/V_Rd"), shear.ratio);
  if (!needsTies) return;
  w.line(WEB.ratio_min, comparison("Asw,min/Asw,prov"), need.Asw_min / Asw);
  w.line(WEB.ratio_spacing, comparison("s_cl/s_w,max"), stirrups.spacing / need.s_max);
  if (need.st_max === Infinity) return;
  const gaps = Math.round(shear.st / check.layout.faces[axis === "x" ? 1 : 0].spacing);
  w.line(WEB.st, mechanics(times(gaps, `s_b@${other}`)), shear.st);
  w.line(WEB.ratio_legs, comparison("s_t/s_t,max"), shear.st / need.st_max);
}

/** After the lines of the cage and of the loads. */
export function writeShear(w: Working, design: Design, check: ColumnCheck): void {
  const { column, shear, crossTies } = check;
  const lazy = w.ifUsed();
  lazy.line(WEB.sigma, mechanics("N_Ed/Ac"), shear.x.need.web.sigma);
  lazy.line(COLUMN.rho, mechanics("As/Ac"), check.As / (column.b * column.h));
  lazy.line(COLUMN.kern, KERN, kernForce(column));
  for (const axis of ["x", "y"] as const)
    writeWeb(w.at(ALONG[axis]).calling({ bw: ACROSS[axis].bw }), design, check, axis);
  w.line(COLUMN.crossTies_x, mechanics("n_r@y − 2"), crossTies[0]);
  w.line(COLUMN.crossTies_y, mechanics("n_r@x − 2"), crossTies[1]);
  if (!shear.x.V && !shear.y.V) w.found(WEB.ratio, NO_SHEAR, shear.ratio);
  else w.line(WEB.ratio, shear.x.V && shear.y.V ? BOTH_WAYS : comparison(shear.x.V ? "η_V@x" : "η_V@y"), shear.ratio);
}
