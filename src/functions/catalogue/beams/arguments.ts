import { AGGREGATE } from "../../../core/bars/bars";
import type { Beam } from "../../../core/beams/beam";
import { BEAM, LEFT, MID, REVERSED, RIGHT } from "../../../core/beams/terms";
import { WEB } from "../../../core/sections/shear-terms";
import { SECTION } from "../../../core/sections/terms";
import { TORSION } from "../../../core/sections/torsion-terms";
import type { Triple } from "../../../core/slabs/direct-method";
import { text } from "../../../core/text";
import { term, termAt, type Place, type Term } from "../../../core/working/term";
import type { Read } from "../../define";
import { flag } from "../../parameters/choice";
import { countedBars, leggedStirrups } from "../../parameters/designation";
import { called, named, type Parameter } from "../../parameters/parameter";
import { orNone, quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { intenseControl } from "../bars/anchorage";
import * as common from "../parts/arguments";

const supportWidth = (en: string, es: string): Parameter<number> =>
  quantity(
    R.SIDE,
    `Width of the ${en} support; with it, L is the clear span`,
    `Ancho del apoyo ${es}; con él, L es la luz libre`,
  );

const TOP_BARS = term("", "text", "Top bars", "Barras superiores");
const BOTTOM_BARS = term("", "text", "Bottom bars", "Barras inferiores");

/** A force whose sign is ignored, and so is printed without it. */
const magnitude = (general: Term, at: Place, parameter: Parameter<number>): Parameter<number> => ({
  ...named(termAt(general, at), parameter),
  printed: (value) => Math.abs(value as number),
});

/** A place of a reversed moment, for a term whose own words tell the sense. */
const [LEFT_REVERSED, MID_REVERSED, RIGHT_REVERSED] = [LEFT, MID, RIGHT].map((at, i) => ({
  ...at,
  mark: REVERSED[i].mark,
}));

export const BEAM_REQUIRED = {
  b: named({ ...SECTION.bw, symbol: "b" }, common.webWidth),
  h: common.depth,
  L: named(BEAM.L, quantity(R.SPAN, "Span", "Luz")),
  M_left: magnitude(
    BEAM.hogging,
    LEFT,
    orNone(quantity(R.MOMENT, "Design hogging moment, left", "Momento negativo de cálculo, izquierda")),
  ),
  M_mid: magnitude(
    BEAM.sagging,
    MID,
    orNone(quantity(R.MOMENT, "Design sagging moment", "Momento positivo de cálculo")),
  ),
  M_right: magnitude(
    BEAM.hogging,
    RIGHT,
    orNone(quantity(R.MOMENT, "Design hogging moment, right", "Momento negativo de cálculo, derecha")),
  ),
  V_left: magnitude(BEAM.V, LEFT, orNone(quantity(R.FORCE, "Design shear, left", "Cortante de cálculo, izquierda"))),
  V_right: magnitude(BEAM.V, RIGHT, orNone(quantity(R.FORCE, "Design shear, right", "Cortante de cálculo, derecha"))),
  cover: named(SECTION.cover, quantity(R.COVER, "Cover to the stirrups", "Recubrimiento de los estribos")),
};

export const BEAM_OPTIONS = {
  bars_left: named(termAt(TOP_BARS, LEFT), countedBars("Top bars, left", "Barras superiores, izquierda")),
  bars_mid: named(termAt(BOTTOM_BARS, MID), countedBars("Bottom bars", "Barras inferiores")),
  bars_right: named(termAt(TOP_BARS, RIGHT), countedBars("Top bars, right", "Barras superiores, derecha")),
  stirrups_left: named(
    termAt(WEB.stirrups, LEFT),
    leggedStirrups(
      'Stirrups, left, such as "Ø8/20" or "Ø8/20 (4 legs)"',
      'Estribos, izquierda, como "Ø8/20" o "Ø8/20 (4 ramas)"',
    ),
  ),
  stirrups_right: named(termAt(WEB.stirrups, RIGHT), leggedStirrups("Stirrups, right", "Estribos, derecha")),
  Ms_left: magnitude(
    SECTION.Ms,
    LEFT,
    quantity(R.MOMENT, "Quasi-permanent moment, left", "Momento cuasipermanente, izquierda"),
  ),
  Ms_mid: magnitude(
    SECTION.Ms,
    MID,
    quantity(R.MOMENT, "Quasi-permanent moment, span", "Momento cuasipermanente, vano"),
  ),
  Ms_right: magnitude(
    SECTION.Ms,
    RIGHT,
    quantity(R.MOMENT, "Quasi-permanent moment, right", "Momento cuasipermanente, derecha"),
  ),
  exposure: common.exposure,
  redistribution: named(
    BEAM.redistribution,
    quantity(
      R.range("ratio", 0, 0.3),
      "Share of the end moments moved to the span",
      "Fracción de los momentos extremos que pasa al vano",
    ),
  ),
  support: {
    ...common.support,
    about: text("Continuity; by default from the moments", "Continuidad; por defecto según los momentos"),
  },
  a_left: named(termAt(BEAM.supportWidth, LEFT), supportWidth("left", "izquierdo")),
  a_right: named(termAt(BEAM.supportWidth, RIGHT), supportWidth("right", "derecho")),
  bf: common.flangeWidth,
  hf: common.flangeDepth,
  compression: called(
    "",
    "Compression bars",
    "Barras de compresión",
    countedBars(
      "Bars on the compressed face, at all three sections",
      "Barras en la cara comprimida, en las tres secciones",
    ),
  ),
  legs: named(
    WEB.legs,
    wholeNumber(
      1,
      20,
      "Legs of each stirrup; by default 2, or as many as chosen stirrups need",
      "Ramas de cada estribo; por defecto 2, o las que necesiten los estribos elegidos",
    ),
  ),
  N: common.axialForce,
  Ns: common.serviceAxialForce,
  d: named(
    BEAM.d,
    quantity(
      R.DEPTH,
      "Effective depth, where it is less than the bars' own",
      "Canto útil, si es menor que el que dan las barras",
    ),
  ),
  method: common.crackMethod,
  aggregate: common.aggregate,
  M_left_pos: magnitude(
    BEAM.sagging,
    LEFT_REVERSED,
    quantity(R.MOMENT, "Design sagging moment, left", "Momento positivo de cálculo, izquierda"),
  ),
  M_mid_neg: magnitude(
    BEAM.hogging,
    MID_REVERSED,
    quantity(R.MOMENT, "Design hogging moment in the span", "Momento negativo de cálculo en el vano"),
  ),
  M_right_pos: magnitude(
    BEAM.sagging,
    RIGHT_REVERSED,
    quantity(R.MOMENT, "Design sagging moment, right", "Momento positivo de cálculo, derecha"),
  ),
  bars_left_pos: named(
    termAt(BOTTOM_BARS, LEFT),
    countedBars("Bottom bars at the left support", "Barras inferiores en el apoyo izquierdo"),
  ),
  bars_mid_neg: named(termAt(TOP_BARS, MID), countedBars("Top bars in the span", "Barras superiores en el vano")),
  bars_right_pos: named(
    termAt(BOTTOM_BARS, RIGHT),
    countedBars("Bottom bars at the right support", "Barras inferiores en el apoyo derecho"),
  ),
  skin: called(
    "",
    "Skin bars",
    "Barras de piel",
    countedBars(
      "Skin bars on each side face, where it needs them",
      "Barras de piel en cada cara lateral, si las necesita",
    ),
  ),
  partitions: common.partitions,
  one_flange: called(
    "",
    "Flange on one side",
    "Ala a un solo lado",
    flag("Whether the flange is on one side only, as in an L", "Si el ala está a un solo lado, como en una L"),
  ),
  intense: intenseControl,
  T: {
    ...named(
      TORSION.T,
      quantity(R.MOMENT, "Greatest design torsion along the span", "Mayor torsor de cálculo del vano"),
    ),
    printed: (value: unknown): number => Math.abs(value as number),
  },
  bars_T: named(
    TORSION.bars,
    countedBars(
      "All the bars round the web for torsion, besides those for bending",
      "Todas las barras de torsión del contorno del alma, además de las de flexión",
    ),
  ),
};

export type BeamArguments = Read<typeof BEAM_REQUIRED> & Partial<Read<typeof BEAM_OPTIONS>>;

const sizes = (left = 0, mid = 0, right = 0): Triple => [Math.abs(left), Math.abs(mid), Math.abs(right)];

export function beamOf(args: BeamArguments): Beam {
  const { L, h, d, cover, stirrups_left, stirrups_right, legs, N = 0, Ns = 0 } = args;
  if (d !== undefined) common.requireLess("d", d, "h", h);
  common.requireThat(
    2 * cover < Math.min(args.b, h),
    "cover",
    "leaves no room for bars in the section",
    "no deja sitio para las barras en la sección",
  );
  return {
    shape: common.shapeOf(args),
    flangeSides: args.one_flange ? 1 : 2,
    L,
    supports: [args.a_left ?? 0, args.a_right ?? 0],
    M: sizes(args.M_left, args.M_mid, args.M_right),
    // A design tension is at least the service one, which also outweighs a smaller compression.
    N: -Ns > Math.abs(N) ? Ns : N,
    reversed: sizes(args.M_left_pos, args.M_mid_neg, args.M_right_pos),
    V: [Math.abs(args.V_left), Math.abs(args.V_right)],
    Ms: sizes(args.Ms_left, args.Ms_mid, args.Ms_right),
    Ns,
    redistribution: args.redistribution ?? 0,
    cover,
    aggregate: args.aggregate ?? AGGREGATE,
    d,
    bars: [args.bars_left, args.bars_mid, args.bars_right],
    reversedBars: [args.bars_left_pos, args.bars_mid_neg, args.bars_right_pos],
    compression: args.compression,
    skin: args.skin,
    twist: args.T ? { T: Math.abs(args.T), bars: args.bars_T } : undefined,
    stirrups: [stirrups_left, stirrups_right],
    legs: [stirrups_left?.legs ?? legs, stirrups_right?.legs ?? legs],
    exposure: args.exposure,
    intense: args.intense,
    method: args.method ?? "elastic",
    support: args.support,
    partitions: args.partitions,
  };
}
