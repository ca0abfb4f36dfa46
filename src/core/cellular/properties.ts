import { cite as cirsoc201 } from "../codes/cirsoc201/cite";
import { cirsoc202 } from "../codes/cirsoc202/cite";
import { modulusByDensity } from "../codes/cirsoc201/materials";
import { text } from "../text";
import { comparison, mechanics } from "../working/citation";
import { GOVERNING_RATIO } from "../working/ratio";
import type { Working } from "../working/working";
import { className, densityClass, meanNeeded, specifiedStrength, strengthClass } from "./classes";
import { conductivityOf } from "./conductivity";
import { densityFor, mixOfDensity, type Mix } from "./mixes";
import { aci523 } from "./sources";
import { MIX } from "./terms";

/** What a cubic metre usually loses in air, in kg. In a dry climate it may lose twice as much. */
export const USUAL_DRYING = 80;

/** Hydration binds water of a fifth of the cement's mass. */
const HYDRATED = 1.2;

export const PROPERTY_SOURCES = {
  w_c: mechanics("m_w/m_c"),
  air_dry: aci523("ρ_w − Δρ"),
  oven_dry: aci523(`${HYDRATED}·m_c + m_s`),
  class_density: cirsoc202(text("{ρ_a}, up to the next 0.2 kg/dm³", "{ρ_a}, por exceso a 0.2 kg/dm³")),
  class_strength: cirsoc202(text("highest class within {f_k}", "mayor clase que no supera {f_k}")),
  Ec: cirsoc201("8.5.1", "0.043·ρ_a^1.5·√f_k[MPa] MPa"),
  ratio: comparison("f_cm,req/f_cm"),
};

export interface CellularProperties
  extends
    Mix,
    Record<"w_c" | "air_dry" | "oven_dry" | "k" | "f_cm_req" | "ratio", number>,
    Record<"f_ck" | "HL" | "class_density" | "Ec" | "density_req", number | undefined> {}

/** A mix's properties from its wet density, and whether its mean strength supports the specified `fck`. */
export function cellularProperties(
  density: number,
  cement: number,
  drying: number,
  fck: number,
  w?: Working,
): CellularProperties {
  const mix = mixOfDensity(density, cement, w);
  const w_c = mix.water / cement;
  w?.line(MIX.w_c, PROPERTY_SOURCES.w_c, w_c);
  const air_dry = density - drying;
  w?.line(MIX.air_dry, PROPERTY_SOURCES.air_dry, air_dry);
  const oven_dry = HYDRATED * cement + mix.sand;
  w?.line(MIX.oven_dry, PROPERTY_SOURCES.oven_dry, oven_dry);
  const class_density = densityClass(air_dry);
  w?.found(MIX.class_density, PROPERTY_SOURCES.class_density, class_density);
  // The table pairs its densities by the usual loss; more drying earns nothing.
  const conducting = density - Math.min(drying, USUAL_DRYING);
  w?.ifUsed().line(MIX.conducting, aci523(`ρ_w − min(Δρ; ${USUAL_DRYING})`), conducting);
  const k = conductivityOf(conducting, drying > USUAL_DRYING ? w?.calling({ ρ_a: "ρ_k" }) : w);
  const f_ck = specifiedStrength(mix.f_cm, w);
  const HL = strengthClass(f_ck);
  w?.found(MIX.class_strength, PROPERTY_SOURCES.class_strength, className(HL));
  const Ec = f_ck && modulusByDensity(air_dry, f_ck);
  w?.line(MIX.Ec, PROPERTY_SOURCES.Ec, Ec);
  const f_cm_req = meanNeeded(fck, w);
  const density_req = densityFor(f_cm_req, cement, w);
  const ratio = f_cm_req / mix.f_cm;
  w?.line(GOVERNING_RATIO, PROPERTY_SOURCES.ratio, ratio);
  return { ...mix, w_c, air_dry, oven_dry, k, f_ck, HL, class_density, Ec, f_cm_req, density_req, ratio };
}
