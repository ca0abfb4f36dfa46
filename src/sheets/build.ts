import { text, type Language } from "../core/text";
import { requireBasis, type BasisSpec } from "../functions/call";
import { withStock } from "../functions/parameters/stock";
import type { SheetData, SheetKind } from "./kind";
import type { Sheet } from "./model";
import { basisBlock } from "./toolkit/basis-block";
import { Page } from "./toolkit/page";
import { titleBlock, type Letterhead } from "./toolkit/title-block";
import { verdictBlock } from "./toolkit/verdict-block";
import { WORDS } from "./words";

export interface SheetOptions {
  language: Language;
  /** Spans, storeys or rows; by default as many as the data has. Those beyond the data are left empty. */
  size?: number;
  /** By default that of the data. The inputs are converted to its units. */
  basis?: BasisSpec;
  /** By default the kind's worked example. */
  data?: SheetData;
  firm?: Letterhead & { stock?: readonly number[] };
}

/** Lays out a sheet. A size or a basis that is not valid throws a RangeError whose message is for the user. */
export function buildSheet(kind: SheetKind, options: SheetOptions): Sheet {
  const { language, firm, data = kind.example, size = data.members.length, basis = data.basis } = options;
  const { label, least = 1, most } = kind.size;
  if (!Number.isInteger(size) || size < least || size > most) {
    throw new RangeError(
      text(
        `${label.en}: must be a whole number from ${least} to ${most}`,
        `${label.es}: debe ser un número entero de ${least} a ${most}`,
      )[language],
    );
  }
  const { units, code } = requireBasis(basis, language);
  // The sheet's own language is the one its messages are in.
  const overrides = basis.overrides.replace(/(^|[;,])\s*lang\s*=[^;,]*/gi, "").replace(/^[;,\s]+/, "");
  const spec = { ...basis, code: code.name, units: units.system, overrides: withStock(overrides, firm?.stock) };
  const page = new Page(kind.name[language], kind.grid(size));
  titleBlock(page, kind, data, language, firm);
  const cells = basisBlock(page, spec, language);
  const conclude = verdictBlock(page, language, cells);
  page.remark(WORDS.legend[language]);
  conclude(
    kind.body({
      page,
      language,
      basis: cells.basis,
      units,
      size,
      data,
      dataUnits: requireBasis(data.basis, language).units,
    }),
  );
  return page.finish(WORDS.chartData[language]);
}
