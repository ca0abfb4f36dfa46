import { isUnderMinimum } from "../../../core/codes/methods/range";
import { atMost } from "../../../core/numeric";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { CODE, FCK, FYK, OVERRIDE_TABLE, UNDER_STRUCTURAL_MINIMUM, UNITS, makeBasis } from "../../basis";
import { define, defineWithoutBasis, step, type Definition } from "../../define";
import { called, named, type Parameter } from "../../parameters/parameter";
import { MATERIAL } from "../../../core/materials/terms";
import { term } from "../../../core/working/term";
import { fields } from "../parts/fields";

/** A strength cannot be read until the units and `g` are known, so it is passed on as it came. */
const unread = ({ about }: Parameter<number>): Parameter<unknown> => ({ about, read: (cell) => cell });

export const basis: Definition = {
  ...defineWithoutBasis({
    name: "BASIS",
    group: "basis",
    summary: text(
      "The code, units and materials that the other functions take",
      "La norma, las unidades y los materiales que toman las demás funciones",
    ),
    remarks: text(
      "Strengths are in MPa under kN and kN-mm, in kgf/cm² under kgf and tf, and in psi under kip. The text returned is all that a function needs: keep it in one cell and point every formula at it.",
      "Las resistencias van en MPa con kN y kN-mm, en kgf/cm² con kgf y tf, y en psi con kip. El texto devuelto es todo lo que necesita una función: guárdelo en una celda y apunte a ella cada fórmula.",
    ),
    required: {
      code: called("", "Code", "Norma", CODE),
      units: called("", "Units", "Unidades", UNITS),
      fck: named(MATERIAL.fck, unread(FCK)),
      fyk: named(MATERIAL.fyk, unread(FYK)),
    },
    options: { overrides: called("", "Overrides", "Ajustes", OVERRIDE_TABLE) },
    compute: ({ code, units, fck, fyk, overrides = new Map() }) =>
      makeBasis(code, units, new Map([...overrides, ["fck", fck], ["fyk", fyk]])),
    headline: "basis",
    results: {
      basis: [
        step(term("", "text", "Basis of the calculation", "Bases de cálculo"), mechanics("–")),
        (made) => made.text,
      ],
    },
    example: { code: "EHE-08", units: "kN", fck: 25, fyk: 500 },
  }),
  takesShow: false,
  languageOf: ([, , , , overrides]) => (/lang\W*(es|spanish)/i.test(overrides.slice(0, 50).join(";")) ? "es" : "en"),
};

export const material = define({
  name: "MATERIAL",
  group: "basis",
  summary: text("Design strengths and moduli of the basis", "Resistencias de cálculo y módulos de las bases"),
  remarks: text(
    "ACI and CIRSOC have no partial factors, so their fcd is f'c and their fyd is fy. An overridden modulus is returned as given.",
    "ACI y CIRSOC no tienen coeficientes parciales: su fcd es f'c y su fyd es fy. Un módulo fijado por el usuario se devuelve tal cual.",
  ),
  required: {},
  compute(_, { code, materials, spec }, w) {
    if (w) code.materials.derive(spec, w);
    return { ...materials, rules: code.materials, underMinimum: isUnderMinimum({ code, materials }) };
  },
  headline: "fcd",
  results: fields({
    fcd: [MATERIAL.fcd, (c) => c.materials.sources.fcd],
    fyd: [MATERIAL.fyd, (c) => c.materials.sources.fyd],
    Ec: [MATERIAL.Ec, (c) => c.materials.sources.Ec],
    Es: [MATERIAL.Es, (c) => c.materials.sources.Es],
    fctm: [MATERIAL.fctm, (c) => c.materials.sources.fctm],
    fvd: [MATERIAL.fvd, (c) => c.materials.sources.fvd],
  }),
  notes: [
    [UNDER_STRUCTURAL_MINIMUM, (m) => m.underMinimum],
    [
      text(
        "lambda is given without density, so Ec and the least depths are those of normal weight",
        "se da lambda sin density: Ec y los cantos mínimos son los de peso normal",
      ),
      (m) => m.lambda < 1 && m.density === undefined,
    ],
    [
      text(
        "the density is outside the range of the code's formula for Ec",
        "la densidad está fuera del rango de la fórmula de Ec de la norma",
      ),
      ({ density, rules: { densityRange } }) =>
        !!density && !!densityRange && !(atMost(densityRange[0], density) && atMost(density, densityRange[1])),
    ],
  ],
  example: {},
});
