import { AGGREGATE } from "../../../core/bars/bars";
import type { Beam } from "../../../core/beams/beam";
import type { Triple } from "../../../core/slabs/direct-method";
import { text } from "../../../core/text";
import type { Read } from "../../define";
import { flag } from "../../parameters/choice";
import { countedBars, leggedStirrups } from "../../parameters/designation";
import type { Parameter } from "../../parameters/parameter";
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

export const BEAM_REQUIRED = {
  b: common.webWidth,
  h: common.depth,
  L: quantity(R.SPAN, "Span", "Luz"),
  M_left: orNone(quantity(R.MOMENT, "Design hogging moment, left", "Momento negativo de cálculo, izquierda")),
  M_mid: orNone(quantity(R.MOMENT, "Design sagging moment", "Momento positivo de cálculo")),
  M_right: orNone(quantity(R.MOMENT, "Design hogging moment, right", "Momento negativo de cálculo, derecha")),
  V_left: orNone(quantity(R.FORCE, "Design shear, left", "Cortante de cálculo, izquierda")),
  V_right: orNone(quantity(R.FORCE, "Design shear, right", "Cortante de cálculo, derecha")),
  cover: quantity(R.COVER, "Cover to the stirrups", "Recubrimiento de los estribos"),
};

export const BEAM_OPTIONS = {
  bars_left: countedBars("Top bars, left", "Barras superiores, izquierda"),
  bars_mid: countedBars("Bottom bars", "Barras inferiores"),
  bars_right: countedBars("Top bars, right", "Barras superiores, derecha"),
  stirrups_left: leggedStirrups(
    'Stirrups, left, such as "Ø8/20" or "Ø8/20 (4 legs)"',
    'Estribos, izquierda, como "Ø8/20" o "Ø8/20 (4 ramas)"',
  ),
  stirrups_right: leggedStirrups("Stirrups, right", "Estribos, derecha"),
  Ms_left: quantity(R.MOMENT, "Quasi-permanent moment, left", "Momento cuasipermanente, izquierda"),
  Ms_mid: quantity(R.MOMENT, "Quasi-permanent moment, span", "Momento cuasipermanente, vano"),
  Ms_right: quantity(R.MOMENT, "Quasi-permanent moment, right", "Momento cuasipermanente, derecha"),
  exposure: common.exposure,
  redistribution: quantity(
    R.range("ratio", 0, 0.3),
    "Share of the end moments moved to the span",
    "Fracción de los momentos extremos que pasa al vano",
  ),
  support: {
    ...common.support,
    about: text("Continuity; by default from the moments", "Continuidad; por defecto según los momentos"),
  },
  a_left: supportWidth("left", "izquierdo"),
  a_right: supportWidth("right", "derecho"),
  bf: common.flangeWidth,
  hf: common.flangeDepth,
  compression: countedBars(
    "Bars on the compressed face, at all three sections",
    "Barras en la cara comprimida, en las tres secciones",
  ),
  legs: wholeNumber(
    1,
    20,
    "Legs of each stirrup; by default 2, or as many as chosen stirrups need",
    "Ramas de cada estribo; por defecto 2, o las que necesiten los estribos elegidos",
  ),
  N: common.axialForce,
  Ns: common.serviceAxialForce,
  d: quantity(
    R.DEPTH,
    "Effective depth, where it is less than the bars' own",
    "Canto útil, si es menor que el que dan las barras",
  ),
  method: common.crackMethod,
  aggregate: common.aggregate,
  M_left_pos: quantity(R.MOMENT, "Design sagging moment, left", "Momento positivo de cálculo, izquierda"),
  M_mid_neg: quantity(R.MOMENT, "Design hogging moment in the span", "Momento negativo de cálculo en el vano"),
  M_right_pos: quantity(R.MOMENT, "Design sagging moment, right", "Momento positivo de cálculo, derecha"),
  bars_left_pos: countedBars("Bottom bars at the left support", "Barras inferiores en el apoyo izquierdo"),
  bars_mid_neg: countedBars("Top bars in the span", "Barras superiores en el vano"),
  bars_right_pos: countedBars("Bottom bars at the right support", "Barras inferiores en el apoyo derecho"),
  skin: countedBars(
    "Skin bars on each side face, where it needs them",
    "Barras de piel en cada cara lateral, si las necesita",
  ),
  partitions: common.partitions,
  one_flange: flag(
    "Whether the flange is on one side only, as in an L",
    "Si el ala está a un solo lado, como en una L",
  ),
  intense: intenseControl,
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
    stirrups: [stirrups_left, stirrups_right],
    legs: [stirrups_left?.legs ?? legs, stirrups_right?.legs ?? legs],
    exposure: args.exposure,
    intense: args.intense,
    method: args.method ?? "elastic",
    support: args.support,
    partitions: args.partitions,
  };
}
