import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, table } from "../../toolkit/example-data";

export const ALONG_X = table("wind", "name direction", [["X", "X"]]);

export const PRADO_WIND: SheetData = {
  ...PRADO,
  member: text("Wind across the party wall", "Viento perpendicular a la medianera"),
  remarks: text(
    "Example: Prado report, 1.4.3 and 3.2. The inertia is assumed. Its c = 0.8 is the windward face alone: add the leeward suction.",
    "Ejemplo: memoria de Prado, 1.4.3 y 3.2. La inercia es supuesta. Su c = 0,8 es solo barlovento: añada la succión de sotavento.",
  ),
  shared: { v_k: 50.5, roughness: "IV", c: 0.8, K_t: 1, K_k: 1, limit: 750, ...ALONG_X },
  members: Array.from({ length: 11 }, (_, i) => ({
    name: text(`Floor ${i + 1}`, `Piso ${i + 1}`),
    z: (26 * (i + 1)) / 10,
    width: 26,
    I: 2,
  })),
};

export const WIND_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 30, fyk: 500, overrides: "" },
  project: "",
  member: text("Core of a six-storey block", "Núcleo de un bloque de seis plantas"),
  remarks: text("Example: a made-up block of 14 by 24 m.", "Ejemplo: un bloque inventado de 14 por 24 m."),
  shared: { v_k: 43.9, roughness: "III", c: 1.3, K_t: 1, K_d: 1, K_k: 1, limit: 750 },
  members: Array.from({ length: 6 }, (_, i) => ({
    name: text(`Floor ${i + 1}`, `Piso ${i + 1}`),
    z: 3 * (i + 1),
    width: 24,
    I: 1.1,
    width_y: 14,
    I_y: 0.8,
  })),
};
