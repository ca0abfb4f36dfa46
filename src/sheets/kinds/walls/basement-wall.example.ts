import { text } from "../../../core/text";
import type { SheetData } from "../../kind";

export const TARIJA_WALL: SheetData = {
  project: "Tarija",
  basis: { code: "CBH-87", units: "kgf", fck: 250, fyk: 4000, overrides: "" },
  member: text("Basement wall", "Muro de sótano"),
  remarks: text(
    "Example: Tarija report, 3.6. Its Ø10/17 is just under the mechanical minimum, so Ø10/16 is placed.",
    "Ejemplo: memoria de Tarija, 3.6. Su Ø10/17 queda algo bajo la cuantía mecánica mínima, por lo que se dispone Ø10/16.",
  ),
  shared: { gamma: 2000, phi: 33, sigma_adm: 1 },
  members: [{ name: "M1", H: 2.38, t: 25, d: 22.5, bars: "Ø10/16" }],
};
