import { badInput, outOfRange, type Wordings } from "../parts/wording";

export const FOUNDATIONS_REASONS = {
  overturns: outOfRange(
    "no soil pressure balances the service loads: the base overturns or lifts",
    "ninguna presión del terreno equilibra las cargas de servicio: la base vuelca o se levanta",
  ),
  noFooting: outOfRange(
    "no footing of the sizes left free passes: free another, or try one in RC.FOOTING to see what fails",
    "no cumple ninguna zapata con las dimensiones libres: libere otra, o pruebe una en RC.FOOTING para ver qué falla",
  ),
  noPiles: badInput("piles: give at least one pile", "piles: indique al menos un pilote"),
  pilesCoincide: badInput(
    "piles: piles {first:count} and {second:count} are in the same place",
    "piles: los pilotes {first:count} y {second:count} están en el mismo lugar",
  ),
  pilesInLine: outOfRange(
    "the piles are in one line and cannot resist {M:moment} across it: add a pile or a centring beam",
    "los pilotes están alineados y no resisten {M:moment} transversal a su línea: añada un pilote o una viga centradora",
  ),
  onePileInBending: outOfRange(
    "one pile cannot resist {M:moment} by its axial force: add piles or centring beams",
    "un solo pilote no resiste {M:moment} con su axil: añada pilotes o vigas centradoras",
  ),
  flexibleCap: outOfRange(
    "the cap is flexible: its overhang, {v:size}, is over twice its depth, {limit:size}; deepen it, or design it in bending and shear",
    "el cabezal es flexible: su vuelo, {v:size}, supera el doble del canto, {limit:size}; aumente el canto o calcúlelo a flexión y cortante",
  ),
  strutTooFlat: outOfRange(
    "the overhang is over {limit:size}, twice the lever: design it as a cantilever",
    "el vuelo supera {limit:size}, el doble del brazo: calcúlelo como voladizo",
  ),
  notACorbel: outOfRange(
    "the load's arm, {a:size}, is longer than d: this is a cantilever beam and not a corbel",
    "el brazo de la carga, {a:size}, es mayor que d: es una viga en voladizo y no una ménsula corta",
  ),
  corbelTooShallow: outOfRange(
    "the corbel's strut needs d of at least {limit:size}",
    "la biela de la ménsula requiere un d de al menos {limit:size}",
  ),
  outsideSubgradeTable: outOfRange(
    "the table covers allowable pressures from {low:stress} to {high:stress}",
    "la tabla cubre tensiones admisibles de {low:stress} a {high:stress}",
  ),
} satisfies Wordings;
