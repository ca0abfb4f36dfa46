// Trial mixes of sanded foamed concrete: ACI 523.3R-93, as table 3 of the Mendoza report gives them.
import { atMost, interpolate } from "../numeric";
import { Refusal } from "../refusal";
import { inLanguage } from "../text";
import type { Term } from "../working/term";
import type { Working } from "../working/working";
import { aci523 } from "./sources";
import { constant } from "./table-line";
import { MIX } from "./terms";

type Row = readonly [density: number, f_cm: number, sand: number, water: number, foam: number];

/** By cement content: wet density, mean strength, and the sand and water (kg) and foam (litres) of a cubic metre. */
const TABLE: readonly (readonly [cement: number, rows: readonly Row[]])[] = [
  [
    335,
    [
      [800, 1.72, 265, 170, 622],
      [960, 2.41, 425, 174, 559],
      [1120, 3.1, 586, 177, 496],
      [1280, 4.14, 744, 180, 433],
      [1440, 7.59, 955, 132, 400],
      [1600, 8.62, 1065, 187, 304],
      [1760, 13.78, 1226, 190, 241],
    ],
  ],
  [
    390,
    [
      [800, 2.07, 215, 165, 630],
      [960, 2.76, 374, 168, 567],
      [1120, 3.45, 534, 171, 504],
      [1280, 4.48, 694, 175, 437],
      [1440, 7.59, 854, 177, 385],
      [1600, 11.73, 1033, 161, 319],
      [1760, 17.94, 1193, 164, 259],
      [1920, 22.89, 1295, 228, 159],
    ],
  ],
  [
    446,
    [
      [800, 2.76, 129, 194, 615],
      [960, 3.45, 290, 197, 559],
      [1120, 4.14, 473, 176, 504],
      [1280, 4.83, 633, 180, 437],
      [1440, 8.97, 794, 183, 374],
      [1600, 12.41, 954, 187, 307],
      [1760, 17.24, 1088, 213, 233],
      [1920, 24.27, 1249, 216, 170],
    ],
  ],
];

export const MOST_TRIAL_MIXES = Math.max(...TABLE.map(([, rows]) => rows.length));

/** Masses are in kg a cubic metre, and the foam is a share of the volume. */
export type Mix = Record<"density" | "f_cm" | "sand" | "water" | "foam", number>;

const contentsAround = (cement: number): typeof TABLE =>
  atMost(TABLE[1][0], cement) ? TABLE.slice(1) : TABLE.slice(0, 2);

/** The mix at each tabulated density, for a cement content. A density that a neighbouring content lacks is left out. */
export function trialMixes(cement: number): Mix[] {
  const [min, max] = [TABLE[0][0], TABLE[TABLE.length - 1][0]];
  if (!atMost(min, cement) || !atMost(cement, max)) throw new Refusal("cementOutsideMixes", { min, max });
  const contents = contentsAround(cement);
  return contents[0][1].map(([density], row) => {
    const across = (column: number): number =>
      interpolate(
        contents.map(([content, rows]) => [content, rows[row][column]]),
        cement,
      );
    return { density, f_cm: across(1), sand: across(2), water: across(3), foam: across(4) / 1000 };
  });
}

/** The mix whose density or strength is `value`; none past the table. Both rise along it. */
function mixWhere(mixes: readonly Mix[], known: "density" | "f_cm", value: number): Mix | undefined {
  if (!atMost(mixes[0][known], value) || !atMost(value, mixes[mixes.length - 1][known])) return undefined;
  const along = (key: keyof Mix): number =>
    interpolate(
      mixes.map((mix) => [mix[known], mix[key]]),
      value,
    );
  return {
    density: along("density"),
    f_cm: along("f_cm"),
    sand: along("sand"),
    water: along("water"),
    foam: along("foam"),
  };
}

const extent = (mixes: readonly Mix[], key: keyof Mix): Record<string, number> => ({
  min: mixes[0][key],
  max: mixes[mixes.length - 1][key],
});

const COLUMNS = ["density", "f_cm", "sand", "water", "foam"] as const;

/** How a mix was read: by which known value, with which symbol, and what is printed of it. */
interface Reading {
  known: "density" | "f_cm";
  symbol: string;
  along: Term;
  wanted: Partial<Record<keyof Mix, Term>>;
}

const INGREDIENTS = { sand: MIX.sand, water: MIX.water, foam: MIX.foam };

const READINGS = {
  byDensity: { known: "density", symbol: "ρ_w", along: MIX.along, wanted: { ...INGREDIENTS, f_cm: MIX.f_cm } },
  byStrength: { known: "f_cm", symbol: "f_cm", along: MIX.along, wanted: { density: MIX.density, ...INGREDIENTS } },
  needed: { known: "f_cm", symbol: "f_cm,req", along: MIX.along_req, wanted: { density: MIX.density_req } },
} satisfies Record<string, Reading>;

/** The lines carry the entries of the table that the mix lies between. */
function writeMix(w: Working, cement: number, mix: Mix, { known, symbol, along, wanted }: Reading): void {
  const [contents, mixes] = [contentsAround(cement), trialMixes(cement)];
  const own = contents.find(([content]) => atMost(content, cement) && atMost(cement, content));
  const [[low], [high]] = contents;
  if (!own) w.line(MIX.across, aci523(`(m_c − ${low})/(${high} − ${low})`), (cement - low) / (high - low));
  const entry = (row: number, key: keyof Mix): string => {
    const [a, b = a] = (own ? [own] : contents).map(([, rows]) =>
      constant(rows[row][COLUMNS.indexOf(key)] / (key === "foam" ? 1000 : 1), key === "f_cm" ? "MPa" : ""),
    );
    return a === b ? a : `((1 − s_c)·${a} + s_c·${b})`;
  };
  const next = Math.max(
    mixes.findIndex((each) => atMost(mix[known], each[known])),
    1,
  );
  const [from, to] = [entry(next - 1, known), entry(next, known)];
  const share = (mix[known] - mixes[next - 1][known]) / (mixes[next][known] - mixes[next - 1][known]);
  w.line(along, aci523(`(${symbol} − ${from})/(${to} − ${from})`), share);
  const s = inLanguage(along.symbol, "en");
  for (const [key, term] of Object.entries(wanted) as [keyof Mix, Term][])
    w.line(term, aci523(`(1 − ${s})·${entry(next - 1, key)} + ${s}·${entry(next, key)}`), mix[key]);
}

export function mixOfDensity(density: number, cement: number, w?: Working): Mix {
  const mixes = trialMixes(cement);
  const mix = mixWhere(mixes, "density", density);
  if (!mix) throw new Refusal("densityOutsideMixes", extent(mixes, "density"));
  if (w) writeMix(w, cement, mix, READINGS.byDensity);
  return mix;
}

export function mixOfStrength(f_cm: number, cement: number, w?: Working): Mix {
  const mixes = trialMixes(cement);
  const mix = mixWhere(mixes, "f_cm", f_cm);
  if (!mix) throw new Refusal("strengthOutsideMixes", extent(mixes, "f_cm"));
  if (w) writeMix(w, cement, mix, READINGS.byStrength);
  return mix;
}

/** The wet density that gives a mean strength, if the table reaches it. */
export function densityFor(f_cm: number, cement: number, w?: Working): number | undefined {
  const mix = mixWhere(trialMixes(cement), "f_cm", f_cm);
  if (w && mix) writeMix(w, cement, mix, READINGS.needed);
  return mix?.density;
}
