// How long a wall or slab holds back a fire's heat. It says nothing of the load that it carries meanwhile.
import { atMost, interpolate } from "../numeric";
import { Refusal } from "../refusal";
import { text } from "../text";
import { comparison } from "../working/citation";
import { GOVERNING_RATIO } from "../working/ratio";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { aci523, mendozaCode } from "./sources";
import { writeFromTable } from "./table-line";
import { FIRE } from "./terms";

type Rating = readonly [minutes: number, thickness: number];

/** The oven-dry densities at the ends of each band that was tested. */
const BANDS = [[400, 480], [800, 960], [1120, 1280], [1600]] as const;

/** ACI 523.3R-93 (Mendoza report, table 27), in mm. Of the range that it gives a band, this is the thicker end. */
const TESTED: readonly (readonly [minutes: number, byBand: readonly number[]])[] = [
  [120, [71, 79, 86, 102]],
  [180, [84, 89, 107, 127]],
  [240, [97, 104, 122, 147]],
  [300, [107, 117, 137]],
];

/** Mendoza's building code, for reinforced concrete that bears no load (Mendoza report, table 26). */
const BY_CODE: readonly Rating[] = [
  [30, 60],
  [60, 80],
  [90, 100],
  [120, 110],
  [180, 140],
];

const CODE_TABLE = BY_CODE.map(([minutes, t]) => `F${minutes}: ${t} mm`).join("; ");

export const FIRE_SOURCES = {
  F_test: aci523(
    text("longest rating whose least thickness is within {t}", "mayor resistencia cuyo espesor mínimo no supera {t}"),
  ),
  F_code: mendozaCode(text(`table, for {t} (${CODE_TABLE})`, `tabla, según {t} (${CODE_TABLE})`)),
  F: comparison("max(F_test; F_code)"),
  t_min: comparison(text("least thickness that gives {F_req}", "menor espesor que da {F_req}")),
  ratio: comparison("t_min/t"),
};

/** The ratings that the tests reach at a density, linear between bands. */
function testedRatings(density: number, w?: Working): Rating[] {
  return TESTED.flatMap(([minutes, byBand]): Rating[] => {
    const points = byBand.flatMap((t, band) => BANDS[band].map((end) => [end, t] as const));
    if (!atMost(density, points[points.length - 1][0])) return [];
    const least = interpolate(points, density);
    if (w) {
      const at = w.at(place(`F${minutes}`, `${minutes} min`, `${minutes} min`));
      writeFromTable(
        at,
        FIRE.t_test,
        FIRE_SOURCES.F_test,
        { table: points, x: density, symbol: "ρ_o", units: ["", "mm"] },
        least,
      );
    }
    return [[minutes, least]];
  });
}

const longest = (ratings: readonly Rating[], t: number): number =>
  Math.max(0, ...ratings.filter(([, least]) => atMost(least, t)).map(([minutes]) => minutes));

export interface FireRating {
  /** None past the densities tested; 0 under the first rating. */
  F_test?: number;
  F_code: number;
  F: number;
  t_min?: number;
  ratio?: number;
}

export function fireRating(t: number, ovenDry: number, required?: number, w?: Working): FireRating {
  const [[min]] = BANDS;
  if (!atMost(min, ovenDry)) throw new Refusal("tooLightForFireTable", { min });
  const tested = testedRatings(ovenDry, w);
  const all = [...tested, ...BY_CODE];
  const rating = {
    F_test: tested.length ? longest(tested, t) : undefined,
    F_code: longest(BY_CODE, t),
    F: longest(all, t),
  };
  w?.found(FIRE.F_test, FIRE_SOURCES.F_test, rating.F_test);
  w?.found(FIRE.F_code, FIRE_SOURCES.F_code, rating.F_code);
  w?.line(FIRE.F, tested.length ? FIRE_SOURCES.F : comparison("F_code"), rating.F);
  if (required === undefined) return rating;
  const enough = all.filter(([minutes]) => atMost(required, minutes));
  if (!enough.length) throw new Refusal("noFireThickness", { max: Math.max(...all.map(([minutes]) => minutes)) });
  const t_min = Math.min(...enough.map(([, least]) => least));
  const ratio = t_min / t;
  if (w) {
    const [byTest, byCode] = [tested, BY_CODE].map((ratings) => ratings.find((each) => enough.includes(each)));
    w.found(FIRE.t_code, mendozaCode(text("table, for {F_req}", "tabla, según {F_req}")), byCode?.[1]);
    const both = [...(byTest ? [`t@F${byTest[0]}`] : []), ...(byCode ? ["t_code"] : [])];
    w.line(FIRE.t_min, comparison(both.length > 1 ? `min(${both.join("; ")})` : both[0]), t_min);
    w.line(GOVERNING_RATIO, FIRE_SOURCES.ratio, ratio);
  }
  return { ...rating, t_min, ratio };
}
