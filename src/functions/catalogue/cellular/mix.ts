import { LEAST_REINFORCED_CLASS, className } from "../../../core/cellular/classes";
import { conductivityOf } from "../../../core/cellular/conductivity";
import { mixOfStrength, trialMixes } from "../../../core/cellular/mixes";
import {
  PROPERTY_SOURCES,
  USUAL_DRYING,
  cellularProperties,
  type CellularProperties,
} from "../../../core/cellular/properties";
import { CONDUCTIVITY_TABLE, MEAN_NEEDED, SPECIFIED, TRIAL_MIXES } from "../../../core/cellular/sources";
import { MIX } from "../../../core/cellular/terms";
import { MODULUS_DENSITIES } from "../../../core/codes/cirsoc201/materials";
import { text } from "../../../core/text";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term } from "../../../core/working/term";
import { leftOut } from "../../checks";
import { define, step } from "../../define";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { DENSITY } from "./arguments";

const cement = named(
  MIX.cement,
  quantity(range("density", 100, 1000), "Portland cement in a cubic metre", "Cemento pórtland por metro cúbico"),
);

const INGREDIENTS = fields({
  sand: [MIX.sand, TRIAL_MIXES],
  water: [MIX.water, TRIAL_MIXES],
  foam: [MIX.foam, TRIAL_MIXES],
});

/** A basis whose density is the air-dry one rounded to this, in kg/m³, is not remarked on. */
const DENSITY_ROUNDING = 10;

interface Described extends CellularProperties {
  cement: number;
  basisTooStiff: boolean;
}

export const cellular = define({
  name: "CELLULAR",
  group: "cellular",
  summary: text(
    "Strength, mix, classes, modulus and conductivity of a foamed concrete",
    "Resistencia, dosificación, clases, módulo y conductividad de un hormigón celular",
  ),
  remarks: text(
    "For trial mixes of sand, cement and preformed foam, from 800 to 1920 kg/m³ wet. The table's strength is taken as a mean, so it must pass the basis's fck by the margin of CIRSOC 202. Confirm the mix by tests.",
    "Para pastones de prueba de arena, cemento y espuma preformada, de 800 a 1920 kg/m³ en húmedo. La resistencia de la tabla se toma como media: debe superar el fck de las bases en el margen del CIRSOC 202. Confirme la mezcla con ensayos.",
  ),
  required: {
    density: named(MIX.density, quantity(DENSITY, "Wet density, as cast", "Densidad húmeda, al colar")),
    cement,
  },
  options: {
    drying: named(
      MIX.drying,
      quantity(
        range("density", 20, 200),
        "Mass lost in air; 80 by default, and up to 160 in a dry climate",
        "Masa perdida al aire; 80 por defecto, y hasta 160 en clima seco",
      ),
    ),
  },
  compute({ density, cement, drying = USUAL_DRYING }, { materials }, w): Described {
    w?.given(MIX.drying, drying);
    const properties = cellularProperties(density, cement, drying, materials.fck, w);
    const basisTooStiff = (materials.density ?? Infinity) > properties.air_dry + DENSITY_ROUNDING;
    return { ...properties, cement, basisTooStiff };
  },
  headline: "f_cm",
  results: {
    ...INGREDIENTS,
    ...fields({
      w_c: [MIX.w_c, PROPERTY_SOURCES.w_c],
      air_dry: [MIX.air_dry, PROPERTY_SOURCES.air_dry],
      oven_dry: [MIX.oven_dry, PROPERTY_SOURCES.oven_dry],
      class_density: [MIX.class_density, PROPERTY_SOURCES.class_density],
      f_cm: [MIX.f_cm, TRIAL_MIXES],
      f_ck: [MIX.f_ck, SPECIFIED],
    }),
    class_strength: [step(MIX.class_strength, PROPERTY_SOURCES.class_strength), (r: Described) => className(r.HL)],
    ...fields({
      Ec: [MIX.Ec, PROPERTY_SOURCES.Ec],
      k: [MIX.k, CONDUCTIVITY_TABLE],
      f_cm_req: [MIX.f_cm_req, MEAN_NEEDED],
      density_req: [MIX.density_req, TRIAL_MIXES],
      ratio: [GOVERNING_RATIO, PROPERTY_SOURCES.ratio],
    }),
    curve: [
      step(
        term(
          "",
          ["density", "stress", "conductivity"],
          "Wet density, mean strength and conductivity of the tabulated mixes",
          "Densidad húmeda, resistencia media y conductividad de las mezclas tabuladas",
          text("Tabulated mixes", "Mezclas tabuladas"),
        ),
        TRIAL_MIXES,
      ),
      (r: Described) =>
        trialMixes(r.cement).map(({ density, f_cm }) => [density, f_cm, conductivityOf(density - USUAL_DRYING)]),
    ],
  },
  checks: [
    {
      name: text("Mean strength", "Resistencia media"),
      failure: text(
        "the mix's mean strength is too low for fck",
        "la resistencia media de la mezcla no alcanza para fck",
      ),
      clause: MEAN_NEEDED.clause,
      judge: (r: Described) => r.ratio,
    },
    leftOut(text("Tests of the mix", "Ensayos de la mezcla"), MEAN_NEEDED.clause, use("BATCH")),
    leftOut(text("Durability and shrinkage", "Durabilidad y retracción"), TRIAL_MIXES.clause),
  ],
  notes: [
    [
      text("under HL-13: plain concrete only", "menor que HL-13: solo hormigón simple"),
      (r: Described) => (r.HL ?? 0) < LEAST_REINFORCED_CLASS,
    ],
    [
      text(
        "give the basis the air-dry density, or its Ec is too high",
        "dé a las bases la densidad seca al aire, o su Ec es excesivo",
      ),
      (r: Described) => r.basisTooStiff,
    ],
    [
      text("Ec is outside its formula's densities", "Ec queda fuera de las densidades de su fórmula"),
      (r: Described) => r.Ec !== undefined && r.air_dry < MODULUS_DENSITIES[0],
    ],
  ],
  example: { density: 1760, cement: 390 },
});

export const cellularDensity = define({
  name: "CELLULARDENSITY",
  group: "cellular",
  summary: text(
    "Wet density and mix of a foamed concrete for a mean strength",
    "Densidad húmeda y dosificación de un hormigón celular para una resistencia media",
  ),
  remarks: text(
    "The strength is a mean, not fck: density_req of RC.CELLULAR is the density for the basis's fck.",
    "La resistencia es media, no fck: density_req de RC.CELLULAR es la densidad para el fck de las bases.",
  ),
  required: {
    f_cm: named(
      MIX.f_cm,
      quantity(range("stress", 0.5, 60), "Mean strength at 28 days", "Resistencia media a 28 días"),
    ),
    cement,
  },
  compute: ({ f_cm, cement }, _, w) => mixOfStrength(f_cm, cement, w),
  headline: "density",
  results: { ...fields({ density: [MIX.density, TRIAL_MIXES] }), ...INGREDIENTS },
  notes: [],
  example: { f_cm: 17.5, cement: 390 },
});
