import { CODES } from "../../core/codes";
import type { Language } from "../../core/text";
import { callOf, type BasisSpec } from "../../functions/call";
import { basis as basisFunction, material } from "../../functions/catalogue/materials/basis";
import { UNIT_SYSTEMS } from "../../functions/units/systems";
import { ref } from "../area";
import type { Area } from "../model";
import { WORDS } from "../words";
import { field, textField, type Side } from "./fields";
import type { Page } from "./page";

/** References to the basis text, and to what is to be said of its materials. */
export interface BasisCells {
  basis: string;
  materialNotes: string;
}

/** The code, units and materials as inputs, and the basis that they make. */
export function basisBlock(page: Page, spec: BasisSpec, language: Language): BasisCells {
  page.gap();
  const top = page.take(3);
  const code = field(page, [top, "left"], WORDS.code[language], spec.code, "inputText");
  const units = field(page, [top, "right"], WORDS.units[language], spec.units, "inputText");
  const strength = (side: Side, name: "fck" | "fyk"): Area => {
    const label = {
      formula: `"${name} ["&IF(LEFT(${ref(units)},2)="kN","MPa",IF(LEFT(${ref(units)},3)="kip","psi","kgf/cm²"))&"]"`,
    };
    return field(page, [top + 1, side], label, spec[name], "inputText");
  };
  const [fck, fyk] = [strength("left", "fck"), strength("right", "fyk")];
  const overrides = textField(page, [top + 2, "whole"], WORDS.overrides[language], spec.overrides);
  page.sheet.lists.push(
    { area: code, items: CODES.map(({ name }) => name) },
    { area: units, items: [...UNIT_SYSTEMS] },
  );

  // The formula sits in a helper cell, as an array result may not be put in a merged one.
  const row = page.take();
  const [cell, notes] = [page.helper(row, 0), page.helper(row, 1)];
  const withLanguage = language === "en" ? ref(overrides) : `${ref(overrides)}&"; lang=${language}"`;
  page.set(cell, {
    formula: callOf(basisFunction, {
      code: ref(code),
      units: ref(units),
      fck: ref(fck),
      fyk: ref(fyk),
      overrides: withLanguage,
    }),
  });
  const basis = ref(cell);
  page.set(notes, { formula: callOf(material, { basis, show: '"notes"' }) });
  field(page, [row, "whole"], WORDS.basis[language], { formula: basis }, "small");
  page.sheet.names.rcx_basis = cell;
  return { basis, materialNotes: ref(notes) };
}
