// Arguments that several functions take, and the conditions between them.
import type { Code } from "../../../core/codes/code";
import type { Partitions, Support } from "../../../core/codes/rules/service";
import { atMost } from "../../../core/numeric";
import type { CrackMethod } from "../../../core/sections/cracking";
import type { BeamShape } from "../../../core/sections/geometry";
import type { SpanPlace } from "../../../core/slabs/direct-method";
import { fold, text } from "../../../core/text";
import { BadInput } from "../../cells";
import { choice, flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { LOAD } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { SECTION } from "../../../core/sections/terms";
import { term } from "../../../core/working/term";

export const width = named(SECTION.b, quantity(R.SIDE, "Width", "Ancho"));
export const webWidth = named(SECTION.bw, quantity(R.SIDE, "Width of the web", "Ancho del alma"));
export const depth = named(SECTION.h, quantity(R.SIDE, "Overall depth", "Canto total"));
export const effectiveDepth = named(
  SECTION.d,
  quantity(R.DEPTH, "Effective depth, from the compressed face", "Canto útil, desde la cara comprimida"),
);
export const flangeWidth = named(SECTION.bf, quantity(R.SIDE, "Width of the flange of a T", "Ancho del ala de una T"));
export const flangeDepth = named(SECTION.hf, quantity(R.DEPTH, "Thickness of the flange", "Espesor del ala"));
export const tensionSteel = named(
  SECTION.As,
  quantity(R.STEEL, "Area of the tension steel", "Área de la armadura de tracción"),
);
export const compressionSteelDepth = named(
  SECTION.d2,
  quantity(
    R.STEEL_DEPTH,
    "Depth of the compression steel; h − d by default",
    "Profundidad de la armadura de compresión; h − d por defecto",
  ),
);
export const axialForce = named(
  SECTION.N,
  quantity(R.FORCE, "Design axial force, positive in compression", "Esfuerzo axil de cálculo, positivo en compresión"),
);
export const serviceAxialForce = named(
  SECTION.Ns,
  quantity(
    R.FORCE,
    "Service axial force, positive in compression",
    "Esfuerzo axil de servicio, positivo en compresión",
  ),
);
export const sideX = called("b", "Side along x", "Lado según x", quantity(R.SIDE, "Side along x", "Lado según x"));
export const sideY = called("h", "Side along y", "Lado según y", quantity(R.SIDE, "Side along y", "Lado según y"));
export const clearSpan = called(
  "ln",
  "Clear span",
  "Luz libre",
  quantity(R.SPAN, "Clear span, between column faces", "Luz libre, entre caras de pilares"),
);
export const panelWidth = called(
  "l2",
  "Panel width",
  "Ancho del paño",
  quantity(R.SPAN, "Width of slab that the line of columns carries", "Ancho de losa que soporta la línea de pilares"),
);
export const aggregate = called(
  "dg",
  "Aggregate",
  "Árido",
  quantity(
    R.AGGREGATE_SIZE,
    "Largest size of the aggregate; 20 mm by default",
    "Tamaño máximo del árido; 20 mm por defecto",
  ),
);
export const compressionRatio = called(
  "ρ2",
  "Compression steel ratio",
  "Cuantía de compresión",
  quantity(R.STEEL_RATIO, "Ratio of compression steel, A's/(b·d)", "Cuantía de armadura de compresión, A's/(b·d)"),
);
export const edgeBeam = called(
  "",
  "Edge beam",
  "Viga de borde",
  flag(
    "Whether the end span has a stiff edge beam (βt ≥ 2.5)",
    "Si el vano extremo tiene viga de borde rígida (βt ≥ 2,5)",
  ),
);

export { SUPPORT_WORDS } from "../../../core/beams/terms";

export const support = called(
  "",
  "Continuity",
  "Continuidad",
  choice<Support>(
    {
      simple: [
        "simple",
        "simple",
        "simply supported",
        "biapoyada",
        "biapoyado",
        "apoyada",
        "apoyado",
        "simplemente apoyada",
        "simplemente apoyado",
      ],
      end: ["end", "extremo", "extrema", "exterior", "un extremo continuo"],
      interior: ["interior", "interior", "continuous", "continua", "continuo", "ambos extremos continuos"],
      cantilever: ["cantilever", "voladizo", "ménsula"],
    },
    "Continuity of the span",
    "Continuidad del vano",
  ),
);

export const spanPlace = called(
  "",
  "Place of the span",
  "Posición del vano",
  choice<SpanPlace>(
    {
      first: ["first", "primero", "primer", "primera", "inicial"],
      interior: ["interior", "interior", "intermedio"],
      last: ["last", "último", "última", "final"],
    },
    "Place of the span in the strip",
    "Posición del vano en la banda",
  ),
);

export const crackMethod = called(
  "",
  "Method",
  "Método",
  choice<CrackMethod>(
    {
      elastic: ["elastic", "elástico", "elástica", "general"],
      simplified: ["simplified", "simplificado", "simplificada"],
    },
    "How the steel's stress is found; elastic by default",
    "Cómo se obtiene la tensión del acero; elástico por defecto",
  ),
);

export const partitions = called(
  "",
  "Partitions",
  "Tabiquería",
  choice<Partitions>(
    {
      brittle: ["brittle", "frágil", "frágiles", "cement", "cemento"],
      ordinary: ["ordinary", "ordinaria", "ordinario", "lime", "cal"],
      flexible: ["flexible", "flexible", "plaster", "yeso"],
    },
    "Partitions carried: in cement mortar (the default), lime, or plaster",
    "Tabiquería soportada: con mortero de cemento (por defecto), de cal o de yeso",
  ),
);

const plainExposure = choice(
  {
    mild: ["mild", "leve", "no severa"],
    moderate: ["moderate", "moderada", "moderado", "moderadamente severa"],
    severe: ["severe", "severa", "severo"],
  },
  "",
  "",
);

/** One of the code's own classes, or a plain word that every code translates into one. */
export const exposure: Parameter<string> = {
  about: text("Exposure: a class of the code, or a plain word", "Exposición: una clase de la norma, o una palabra"),
  term: term("", "text", "Exposure", "Exposición"),
  choices: plainExposure.choices,
  printed: (value) => plainExposure.printed?.(value) ?? (value as string),
  read(cell, context) {
    const { exposures, plainExposures } = (context.code as Code).detailing;
    const own = exposures.find((name) => typeof cell === "string" && fold(name) === fold(cell));
    try {
      return own ?? plainExposures[plainExposure.read(cell, context)];
    } catch (error) {
      const classes = exposures.filter((name) => !(name in plainExposures)).map((name) => `, ${name}`);
      const { en, es } = (error as BadInput).problem;
      throw new BadInput(text(en + classes.join(""), es + classes.join("")));
    }
  },
};

export function requireThat(holds: boolean, argument: string, en: string, es: string): asserts holds {
  if (!holds) throw new BadInput(text(en, es), argument);
}

export function requireLess(argument: string, value: number, other: string, limit: number): void {
  if (atMost(limit, value))
    throw new BadInput(text(`must be less than {${other}}`, `debe ser menor que {${other}}`), argument);
}

export function requireWith<T>(argument: string, value: T | undefined, other: string): asserts value is T {
  if (value === undefined)
    throw new BadInput(text(`is required with {${other}}`, `es obligatorio con {${other}}`), argument);
}

/** Beyond a fifth of the section, steel can only be an area in the wrong unit. */
export function requireSteelWithin(argument: string, As: number, Ac: number): void {
  requireThat(
    atMost(As, 0.2 * Ac),
    argument,
    "must be at most 20 % of the concrete's area; check its unit",
    "no puede superar el 20 % del área de hormigón; revise su unidad",
  );
}

/** A rectangle, or a T with a web `b`. */
export function shapeOf({ b, h, bf, hf }: BeamShape): BeamShape {
  if (bf === undefined && hf === undefined) return { b, h };
  requireWith("bf", bf, "hf");
  requireWith("hf", hf, "bf");
  requireThat(atMost(b, bf), "bf", "must be at least the web's width, {b}", "debe ser al menos el ancho del alma, {b}");
  requireLess("hf", hf, "h", h);
  return { b, h, bf, hf };
}

export const pileCapacity = called(
  "R_adm",
  "Pile capacity",
  "Capacidad del pilote",
  quantity(LOAD, "Allowable compression of a pile", "Compresión admisible de un pilote"),
);
