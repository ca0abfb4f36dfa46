// A firm's profile and templates as one file. A stored format: see docs/formats.md.
import * as v from "valibot";
import { LANGUAGES, text, type Language, type Text } from "../core/text";
import { resolveBasis } from "../functions/call";
import { CellError } from "../functions/cells";
import { DIAMETER } from "../functions/parameters/ranges";
import { VERSION } from "../functions/version";
import type { Firm, Profile } from "./firm";
import { SHEET, between, png, words } from "./sheet-schema";
import { faultIn } from "./template";

const MARK = "rc-firm";
/** Version 2 only added keys to a sheet, so a file of version 1 is read as it is. */
const FORMAT = 2;
/** Its name beside the pane, in a deployment. */
export const DEPLOYED_FILE = "firm.json";
export const MOST_FIELDS = 8;
export const LARGEST_FILE = 50_000_000;
export const LONGEST_LABEL = 80;

const label = words(LONGEST_LABEL);
const strength = v.union([v.number(), label]);

const PROFILE: v.GenericSchema<Profile> = v.strictObject({
  name: label,
  details: v.optional(words(255)),
  logo: v.optional(v.strictObject({ png, width: between(1, 10_000), height: between(1, 10_000) })),
  author: v.optional(label),
  checkedBy: v.optional(label),
  fields: v.optional(v.pipe(v.array(label), v.maxLength(MOST_FIELDS))),
  basis: v.optional(v.strictObject({ code: label, units: label, fck: strength, fyk: strength, overrides: words(500) })),
  stock: v.optional(v.pipe(v.array(between(DIAMETER.min, DIAMETER.max)), v.maxLength(20))),
  language: v.optional(v.picklist(LANGUAGES)),
});

const HEAD = v.object({ format: v.literal(MARK), version: v.pipe(between(1, Infinity), v.integer()) });

const FILE = v.strictObject({
  ...HEAD.entries,
  savedBy: v.optional(label),
  profile: v.optional(PROFILE),
  templates: v.optional(
    v.array(v.strictObject({ name: v.pipe(label, v.minLength(1)), checksum: label, sheet: SHEET })),
    [],
  ),
});

/** FNV-1a. A changed digit in a formula is damage that no schema sees. */
function checksumOf(sheet: unknown): string {
  const written = JSON.stringify(sheet);
  let hash = 0x811c9dc5;
  for (let i = 0; i < written.length; i++) hash = Math.imul(hash ^ written.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function firmFile({ profile, templates }: Firm): string {
  const stored = templates.map(({ name, sheet }) => ({ name, checksum: checksumOf(sheet), sheet }));
  return JSON.stringify({ format: MARK, version: FORMAT, savedBy: VERSION, profile, templates: stored });
}

function parsed(written: string): unknown {
  try {
    return JSON.parse(written.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

const damaged = (en: string, es = en): Text =>
  text(`The firm's file is damaged: ${en}`, `El archivo de la empresa está dañado: ${es}`);

export const TOO_LARGE = text(
  `A firm's file may take ${LARGEST_FILE / 1e6} MB at most.`,
  `El archivo de la empresa puede ocupar ${LARGEST_FILE / 1e6} MB como máximo.`,
);

function firmIn(written: string, language: Language): Firm | Text {
  if (written.length > LARGEST_FILE) return TOO_LARGE;
  const stored = parsed(written);
  if (stored === undefined && written.includes(MARK))
    return damaged("it is cut short, or is not valid JSON.", "está incompleto, o no es JSON válido.");
  if (!v.is(HEAD, stored)) return text("This is not a firm's file of RC.", "Este no es un archivo de empresa de RC.");
  if (stored.version > FORMAT)
    return text(
      `The firm's file is in format ${stored.version}, from a newer RC; RC ${VERSION} reads up to ${FORMAT}. Update the add-in.`,
      `El archivo de la empresa tiene el formato ${stored.version}, de un RC más nuevo; RC ${VERSION} lee hasta el ${FORMAT}. Actualice el complemento.`,
    );
  const result = v.safeParse(FILE, stored, { abortEarly: true });
  if (!result.success) return damaged(`${v.getDotPath(result.issues[0])}: ${result.issues[0].message.slice(0, 120)}`);
  // The schema's output has its keys in another order than the one that was summed.
  const { profile, templates = [] } = stored as v.InferInput<typeof FILE>;
  const basis = profile?.basis && resolveBasis(profile.basis, language);
  if (basis instanceof CellError) return damaged(`profile.basis: ${basis.message}`);
  for (const { name, checksum, sheet } of templates) {
    const fault =
      checksum === checksumOf(sheet)
        ? faultIn(sheet)
        : text("has changed since it was saved", "cambió desde que se guardó");
    if (fault) return damaged(`the template "${name}" ${fault.en}.`, `la plantilla "${name}" ${fault.es}.`);
  }
  return { profile, templates: templates.map(({ name, sheet }) => ({ name, sheet })) };
}

/** Reads all of a file or none. Throws a RangeError whose message is for the user. */
export function readFirm(written: string, language: Language): Firm {
  const firm = firmIn(written, language);
  if ("templates" in firm) return firm;
  throw new RangeError(firm[language]);
}
