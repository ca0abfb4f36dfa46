import { CODES } from "../core/codes";
import type { Code, Design } from "../core/codes/code";
import type { MaterialSpec } from "../core/codes/rules/materials";
import { fold, text, type Language } from "../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "./cells";
import { NATIONAL_RANGES } from "./national-parameters";
import { choice, type Words } from "./parameters/choice";
import { orGrade } from "./parameters/grades";
import { asGiven, type Context, type Parameter } from "./parameters/parameter";
import { quantity } from "./parameters/quantity";
import { range } from "./parameters/ranges";
import { STOCK, stockInWords } from "./parameters/stock";
import type { UnitSystem } from "./units/systems";
import { readTyped } from "./units/typed";
import { Units } from "./units/units";

/** The code, units and materials of a calculation. */
export interface Basis extends Design {
  /** What the materials were derived from. */
  spec: MaterialSpec;
  units: Units;
  language: Language;
  /** The text that stands for it in a cell. Its grammar is in docs/formats.md. */
  text: string;
}

const familyOf = ({ name }: Code): string => name.replace(/-.*/, "");

const SPELLINGS: Partial<Record<string, readonly string[]>> = {
  EC2: ["Eurocode 2", "Eurocódigo 2", "EN 1992", "EN 1992-1-1"],
  "CE-21": ["Código Estructural"],
  "ACI-318-19": ["ACI 318", "ACI 318M-19"],
  "CIRSOC-201-25": ["CIRSOC 201-2025"],
};

/** A family's name alone stands for the first of its editions that RC had. */
function codeWords(code: Code): [string, Words<string>[string]] {
  const { name } = code;
  const isFirst = CODES.find((other) => familyOf(other) === familyOf(code)) === code;
  return [name, [name, name, ...(isFirst ? [familyOf(code)] : []), ...(SPELLINGS[name] ?? [])]];
}

export const CODE = choice({ ...Object.fromEntries(CODES.map(codeWords)) }, "Design code", "Norma de cálculo");

export const UNITS = choice<UnitSystem>(
  {
    kN: ["kN", "kN"],
    "kN-mm": ["kN-mm", "kN-mm"],
    kgf: ["kgf", "kgf", "kg", "kp"],
    tf: ["tf", "tf", "t", "tn"],
    kip: ["kip", "kip", "kips", "US"],
  },
  "Unit system",
  "Sistema de unidades",
);

export const FCK = orGrade(
  "concrete",
  quantity(
    range("stress", 5, 120),
    "Characteristic strength of the concrete",
    "Resistencia característica del hormigón",
  ),
);
export const FYK = orGrade(
  "steel",
  quantity(
    range("stress", 200, 700),
    "Characteristic yield strength of the steel",
    "Límite elástico característico del acero",
  ),
);

export const UNDER_STRUCTURAL_MINIMUM = text(
  "fck is under the code's minimum for structural concrete",
  "fck es menor que el mínimo de la norma para hormigón estructural",
);

const LANGUAGE = choice<Language>(
  { en: ["en", "en", "english", "inglés"], es: ["es", "es", "spanish", "español"] },
  "Language of messages",
  "Idioma de los mensajes",
);

type Override = Exclude<keyof MaterialSpec, "fck" | "fyk">;

export const OVERRIDES: Readonly<Record<Override, Parameter<number>>> = {
  gamma_c: quantity(range("ratio", 1, 2.5), "Partial factor of the concrete", "Coeficiente parcial del hormigón"),
  gamma_s: quantity(range("ratio", 1, 1.6), "Partial factor of the steel", "Coeficiente parcial del acero"),
  alpha_cc: quantity(
    range("ratio", 0.6, 1),
    "Factor on the concrete's peak stress",
    "Factor de la tensión máxima del hormigón",
  ),
  Ec: quantity(range("stress", 1000, 70_000), "Modulus of the concrete", "Módulo del hormigón"),
  Es: quantity(range("stress", 150_000, 250_000), "Modulus of the steel", "Módulo del acero"),
  density: quantity(range("density", 300, 3000), "Density of the concrete", "Densidad del hormigón"),
  lambda: quantity(range("ratio", 0.5, 1), "Factor for lightweight concrete", "Factor por hormigón liviano"),
  g: quantity(range("ratio", 9.7, 10), "Newtons in a kgf", "Newtons por kgf"),
};

export const OVERRIDE_NAMES = [...Object.keys(OVERRIDES), "stock", "lang"];

const SETTING_NAMES = [...OVERRIDE_NAMES, ...Object.keys(NATIONAL_RANGES)];

/** Values by name, as they were given. */
export type Settings = ReadonlyMap<string, unknown>;

function pairsIn(written: string): [string, string][] {
  const items = written.split(/[;\n]|,(?= ?[a-z_]\w* ?=)/i).filter((item) => !isBlank(item));
  return items.map((item) => {
    const [name, value, ...rest] = item.split("=");
    if (!item.includes("=") || rest.length)
      throw new BadInput(text('must be pairs such as "Ec=30000; lang=es"', 'deben ser pares como "Ec=30000; lang=es"'));
    return [name, value.trim()];
  });
}

function settingsOf(pairs: readonly (readonly unknown[])[], names: readonly string[]): Settings {
  const settings = new Map<string, unknown>();
  for (const [given, value] of pairs) {
    const name = names.find((known) => typeof given === "string" && fold(known) === fold(given));
    const shown = asGiven(given, undefined, PLAIN);
    if (!name) {
      const listed = names.filter((known) => !(known in NATIONAL_RANGES)).join(", ");
      const problem = text(
        `is not one of ${listed}, nor a national parameter of EC2`,
        `no es uno de estos: ${listed}, ni un parámetro nacional de EC2`,
      );
      throw new BadInput(problem, undefined, shown);
    }
    if (maybeBlank(value) || (typeof value === "string" && readTyped(value)?.value === 0)) continue;
    if (settings.has(name) && settings.get(name) !== value)
      throw new BadInput(text("is given twice", "aparece dos veces"), undefined, shown);
    settings.set(name, value);
  }
  return settings;
}

const LONGEST = 1000;
const PLAIN = new Units("kN");

export const OVERRIDE_TABLE: Parameter<Settings> = {
  about: text(
    `Two columns of names and values, or text such as "Ec=30000; lang=es". Names: ${OVERRIDE_NAMES.join(", ")}; EC2's are in the manual`,
    `Dos columnas de nombres y valores, o un texto como "Ec=30000; lang=es". Nombres: ${OVERRIDE_NAMES.join(", ")}; los de EC2, en el manual`,
  ),
  isTable: () => true,
  read(given) {
    const rows = (given as Matrix).filter((row) => !row.every(maybeBlank));
    const isPairs = (cell: unknown): cell is string =>
      typeof cell === "string" && cell.length <= LONGEST && (cell.includes("=") || !fold(cell));
    const pairs = rows.flatMap((row): readonly (readonly unknown[])[] => {
      const cells = row.filter((cell) => !maybeBlank(cell));
      if (cells.every(isPairs)) return cells.flatMap(pairsIn);
      if (row.length === 2) return [row];
      throw new BadInput(
        text(
          'must be two columns, or text such as "Ec=30000; lang=es"',
          'deben ser dos columnas, o un texto como "Ec=30000; lang=es"',
        ),
      );
    });
    return settingsOf(pairs, SETTING_NAMES);
  },
};

function readSetting<T>(name: string, parameter: Parameter<T>, given: unknown, context: Context): T {
  try {
    return parameter.read(given, context);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const typed = typeof given === "string" ? readTyped(given) : undefined;
    // Read again as a number, a bare value earns the hint about its unit.
    if (typed && !typed.unit) return readSetting(name, parameter, typed.value, context);
    throw new BadInput(error.problem, name, asGiven(given, parameter.kind, context.units));
  }
}

export function languageOf(settings: Settings): Language {
  return settings.has("lang") ? readSetting("lang", LANGUAGE, settings.get("lang"), { units: PLAIN }) : "en";
}

/** The units in which a basis's own strengths are read. */
export function unitsOf(system: UnitSystem, settings: Settings): Units {
  return new Units(
    system,
    settings.has("g") ? readSetting("g", OVERRIDES.g, settings.get("g"), { units: PLAIN }) : undefined,
  );
}

/** `settings` holds fck, fyk and the overrides. */
export function makeBasis(codeName: string, system: UnitSystem, settings: Settings): Basis {
  const named = CODES.find(({ name }) => name === codeName) as Code;
  const code = (system === "kip" && named.inchPound) || named;
  const units = unitsOf(system, settings);
  const language = languageOf(settings);
  const spec = { g: units.g } as MaterialSpec;
  const parts: string[] = [code.name, system];
  const take = (name: string, parameter: Parameter<number>, hasMeaning: boolean): number => {
    if (!hasMeaning)
      throw new BadInput(
        text(`has no meaning under ${code.name}`, `no tiene sentido en ${code.name}`),
        name,
        asGiven(settings.get(name), undefined, PLAIN),
      );
    const { kind = "ratio" } = parameter;
    const value = readSetting(name, parameter, settings.get(name), { units });
    parts.push(`${name}=${Number((value / units.factor[kind]).toPrecision(14))} ${units.symbol(kind)}`.trim());
    return value;
  };
  for (const [name, parameter] of Object.entries({ fck: FCK, fyk: FYK, ...OVERRIDES }) as [
    keyof MaterialSpec,
    Parameter<number>,
  ][]) {
    if (!settings.has(name)) continue;
    spec[name] = take(name, parameter, !code.materials.foreign.includes(name));
  }
  const national = Object.entries(NATIONAL_RANGES).flatMap(([name, allowed]): [string, number][] =>
    settings.has(name) ? [[name, take(name, quantity(allowed, "", ""), !!code.withParameters)]] : [],
  );
  const annexed = (national.length && code.withParameters?.(Object.fromEntries(national))) || code;
  const { cot_min = 0, cot_max = 0 } = annexed.shear.struts ?? {};
  if (cot_min > cot_max)
    throw new BadInput(
      text("must not exceed cot_max", "no puede superar cot_max"),
      "cot_min",
      asGiven(cot_min, undefined, PLAIN),
    );
  const stock = settings.has("stock") ? readSetting("stock", STOCK, settings.get("stock"), { units }) : undefined;
  if (stock) parts.push(`stock=${stockInWords(stock, units.isInInches ? "Ø" : "")}`);
  if (language !== "en") parts.push(`lang=${language}`);
  const { trade } = units;
  return {
    code: annexed,
    materials: annexed.materials.derive(spec),
    spec,
    stock: stock ?? trade.stock,
    trade,
    units,
    language,
    text: parts.join("; "),
  };
}

const NOT_A_BASIS = text("must be the text that RC.BASIS returns", "debe ser el texto que devuelve RC.BASIS");

function parseBasis(written: string): Basis {
  const [code, system, ...rest] = written.split(";");
  if (rest.length < 2) throw new BadInput(NOT_A_BASIS);
  const settings = settingsOf(pairsIn(rest.join(";")), ["fck", "fyk", ...SETTING_NAMES]);
  if (!settings.has("fck") || !settings.has("fyk")) throw new BadInput(NOT_A_BASIS);
  return makeBasis(
    readSetting("code", CODE, code, { units: PLAIN }),
    readSetting("units", UNITS, system, { units: PLAIN }),
    settings,
  );
}

const MOST_REMEMBERED = 500;
const parsed = new Map<string, Basis>();

export const BASIS: Parameter<Basis> = {
  about: text("The text that RC.BASIS returns", "El texto que devuelve RC.BASIS"),
  read(cell) {
    if (typeof cell !== "string" || cell.length > LONGEST) throw new BadInput(NOT_A_BASIS);
    const basis = parsed.get(cell) ?? parseBasis(cell);
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(cell, basis);
    return basis;
  },
};
