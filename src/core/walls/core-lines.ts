// The lines of a core's governing load, from its first-order moments to its ratio.
import type { Design } from "../codes/code";
import { designMoment, totalEccentricity, writeSlenderness } from "../columns/slenderness";
import { SLENDERNESS } from "../columns/terms";
import type { Axes } from "../sections/principal-axes";
import type { Load } from "../sections/surface";
import { writeResistance } from "../sections/surface-lines";
import { SURFACE } from "../sections/surface-terms";
import { SECTION } from "../sections/terms";
import { inLanguage, text } from "../text";
import { cited, mechanics } from "../working/citation";
import { numbered } from "../working/term";
import type { Working } from "../working/working";
import { asColumn, magnified, momentAlong, worstOn, type CoreCheck, type CoreStorey, type DesignLoad } from "./core";
import { ABOUT_AXIS, CORE, FAR_SIDE, OTHER_AXES } from "./core-terms";

export const PRINCIPAL_ANGLE = mechanics("0.5·atan(2·Ixy/(Iy − Ix))");

const PRINCIPAL = mechanics(text("principal axes of {Ix}, {Iy} and {Ixy}", "ejes principales de {Ix}, {Iy} e {Ixy}"));
const ACROSS = mechanics(text("of the outline, across that axis", "del contorno, normal a ese eje"));

/** For bending along each direction: the axis that it is about, and its formulas when ω is 0 and when it is not. */
const ALONG = {
  v: {
    about: ABOUT_AXIS.u,
    I: ["Ix", "Ix·cos(ω)² + Iy·sin(ω)² − Ixy·sin(2·ω)"],
    M: ["M_I,x", "M_I,x·cos(ω) − M_I,y·sin(ω)"],
  },
  u: {
    about: ABOUT_AXIS.v,
    I: ["Iy", "Iy·cos(ω)² + Ix·sin(ω)² + Ixy·sin(2·ω)"],
    M: ["M_I,y", "M_I,y·cos(ω) + M_I,x·sin(ω)"],
  },
};
const DIRECTIONS = ["v", "u"] as const;

function writeAxes(w: Working, storey: CoreStorey, axes: Axes): void {
  const { Ix, Iy, Ixy } = storey.outline;
  const follows =
    axes.angle &&
    Math.abs(Iy - Ix) > 1e-3 * (Ix + Iy) &&
    Math.abs(Math.atan((2 * Ixy) / (Iy - Ix)) / 2 - axes.angle) < 1e-9;
  if (follows) w.line(CORE.angle, PRINCIPAL_ANGLE, axes.angle);
  else w.found(CORE.angle, PRINCIPAL, axes.angle);
  for (const along of DIRECTIONS) {
    const { about, I } = ALONG[along];
    w.at(about).line(CORE.I, mechanics(I[axes.angle ? 1 : 0]), axes[along].I);
    writeSlenderness(w.at(about), asColumn(storey, axes[along]));
  }
}

/** With the sense of the wind that `first` has. */
const withWind = ({ load, Mx_wind, My_wind }: CoreStorey, first: Load, axis: "x" | "y"): string => {
  const [wind, added] = axis === "x" ? [Mx_wind, first.Mx - load.Mx] : [My_wind, first.My - load.My];
  return wind ? `{M0,${axis}} ${added * wind > 0 ? "+" : "−"} {M_W,${axis}}` : `{M0,${axis}}`;
};

function writeDirection(w: Working, design: Design, storey: CoreStorey, load: DesignLoad, along: "u" | "v"): void {
  const { axes, firstOrder, leading } = load;
  const leads = along === leading;
  const axis = asColumn(storey, axes[along], leads);
  const M = momentAlong(axes[along], firstOrder);
  w.line(CORE.firstOrder, mechanics(ALONG[along].M[axes.angle ? 1 : 0]), M);
  if (axis.N <= 0) {
    w.line(SLENDERNESS.M_tot, mechanics("M"), M);
    return;
  }
  w.ifUsed().found(SECTION.h, ACROSS, axis.h);
  w.ifUsed().line(CORE.width, mechanics("12·I/h³"), axis.b);
  const isNear = load[along] === magnified(design, storey, axes[along], M, leads)[0];
  const named = w.calling({ M1: "M", M2: "M" });
  const bent = totalEccentricity(design, { ...axis, M1: M, M2: M }, isNear ? named : named.ifUsed());
  const { clause, formula } = designMoment(design.code);
  const sign = load[along] < 0 ? "−" : "";
  if (isNear) {
    w.line(SLENDERNESS.M_tot, cited(clause, `${sign}${inLanguage(formula, "en")}`), load[along]);
    return;
  }
  const far = named.at(FAR_SIDE).ifUsed();
  far.given(CORE.firstOrder, 0);
  totalEccentricity(design, { ...axis, M1: 0, M2: 0 }, far);
  const own = bent.e_min ? "max(e2 − e_min; 0)" : "e2";
  w.line(SLENDERNESS.M_tot, cited(clause, `${sign}N_Ed·(e_tot@0 − ${own})`), load[along]);
}

/** The ratio alone, for each other sense of the wind. */
function writeOtherSenses(
  w: Working,
  { code }: Design,
  storey: CoreStorey,
  loads: readonly DesignLoad[],
  worst: DesignLoad,
): void {
  const senses = [...new Set(loads.map(({ firstOrder }) => firstOrder))].filter((first) => first !== worst.firstOrder);
  senses.forEach((first, i) => {
    const [x, y] = [withWind(storey, first, "x"), withWind(storey, first, "y")];
    const words = text(`in the same way, under ${x} and ${y}`, `del mismo modo, con ${x} y ${y}`);
    const { ratio } = worstOn(
      storey.surface,
      loads.filter(({ firstOrder }) => firstOrder === first),
    );
    w.at(numbered(i + 2, "wind case", "caso de viento", "w")).found(
      SURFACE.ratio,
      cited(code.section.sources.law.clause, words),
      ratio,
    );
  });
}

/** From N_Ed, M0,x, M0,y, the wind's moments, l0, Ac and the inertias. Writes η_NM, unless the storey buckles. */
export function writeCore(w: Working, design: Design, storey: CoreStorey, check: CoreCheck): void {
  writeAxes(w, storey, check.axes);
  const load = check.worst ?? check.buckling;
  if (!load) return;
  const { axes, firstOrder } = load;
  const plain = (axis: "x" | "y"): string => withWind(storey, firstOrder, axis).replace(/[{}]/g, "");
  w.line(CORE.firstMx, mechanics(plain("x")), firstOrder.Mx);
  w.line(CORE.firstMy, mechanics(plain("y")), firstOrder.My);
  const [own, mark] = axes === check.axes ? [w, ""] : [w.at(OTHER_AXES), "@g"];
  if (mark) writeAxes(own, storey, axes);
  for (const along of DIRECTIONS) writeDirection(own.at(ALONG[along].about), design, storey, load, along);
  if (!check.worst) return;
  const [Mu, Mv, angle] = [`M_tot${mark}@u`, `M_tot${mark}@v`, `ω${mark}`];
  w.line(SURFACE.Mx, mechanics(axes.angle ? `${Mu}·cos(${angle}) + ${Mv}·sin(${angle})` : Mu), load.Mx);
  w.line(SURFACE.My, mechanics(axes.angle ? `${Mv}·cos(${angle}) − ${Mu}·sin(${angle})` : Mv), load.My);
  writeResistance(w, design, storey.surface, load);
  writeOtherSenses(w, design, storey, check.loads, load);
}
