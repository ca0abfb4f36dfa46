import { badInput, outOfRange, type Wordings } from "../parts/wording";

export const FLOORS_REASONS = {
  ringTooShort: badInput(
    "outline: the ring that starts in row {row:count} needs three corners or more",
    "outline: el anillo que empieza en la fila {row:count} necesita tres vértices o más",
  ),
  verticesCoincide: badInput(
    "outline: the points of rows {row:count} and {other:count} nearly coincide: remove one",
    "outline: los puntos de las filas {row:count} y {other:count} casi coinciden: quite uno",
  ),
  edgesCross: badInput(
    "outline: the edge from row {row:count} crosses the edge from row {other:count}",
    "outline: el lado que sale de la fila {row:count} cruza el que sale de la fila {other:count}",
  ),
  vertexOnEdge: badInput(
    "outline: the point of row {row:count} touches the edge from row {other:count}",
    "outline: el punto de la fila {row:count} toca el lado que sale de la fila {other:count}",
  ),
  openingOffSlab: badInput(
    "outline: the opening that starts in row {row:count} is off the slab",
    "outline: el hueco que empieza en la fila {row:count} está fuera de la losa",
  ),
  supportOffSlab: badInput(
    "supports: row {row:count} is off the slab",
    "supports: la fila {row:count} está fuera de la losa",
  ),
  supportTooShort: badInput(
    "supports: the two ends of row {row:count} nearly coincide",
    "supports: los dos extremos de la fila {row:count} casi coinciden",
  ),
  supportsCoincide: badInput(
    "supports: row {row:count} nearly coincides with row {other:count}, or touches it",
    "supports: la fila {row:count} casi coincide con la fila {other:count}, o la toca",
  ),
  zoneOffSlab: badInput("zones: row {row:count} is off the slab", "zones: la fila {row:count} está fuera de la losa"),
  loadOffSlab: badInput(
    "loads: row {row:count} is off the slab, in whole or in part",
    "loads: la fila {row:count} está fuera de la losa, del todo o en parte",
  ),
  pointOffSlab: badInput("at: row {row:count} is off the slab", "at: la fila {row:count} está fuera de la losa"),
  noPoints: badInput(
    "at: give the rows of x, y to read this result at",
    "at: indique las filas de x, y donde leer este resultado",
  ),
  linesTooClose: badInput(
    "lines of the plan nearly coincide at x = {x:span}, y = {y:span}: join them or move them apart",
    "hay líneas de la planta que casi coinciden en x = {x:span}, y = {y:span}: únalas o sepárelas",
  ),
  floorTooThin: outOfRange(
    "a depth of {h:size} leaves no room for the cover and two layers of bars",
    "un canto de {h:size} no deja sitio para el recubrimiento y dos capas de barras",
  ),
  floorTooLarge: outOfRange(
    "mesh = {mesh:span} makes more than the limit of {limit:count} unknowns: use a coarser mesh, or split the floor",
    "mesh = {mesh:span} supera el límite de {limit:count} incógnitas: use una malla más gruesa o divida la planta",
  ),
  floorMechanism: outOfRange(
    "supports: the floor is a mechanism: rows {row:count} to {other:count} hold it along one line at most, and it turns about that",
    "supports: la losa es un mecanismo: las filas {row:count} a {other:count} la sujetan como mucho en una línea, y gira sobre ella",
  ),
  floorMovesFreely: outOfRange(
    "supports: the floor is a mechanism: it moves freely at x = {x:span}, y = {y:span}",
    "supports: la losa es un mecanismo: se mueve libremente en x = {x:span}, y = {y:span}",
  ),
  floorOutOfBalance: outOfRange(
    "the reactions do not balance the loads: the floor is nearly a mechanism, or some of its lines nearly coincide",
    "las reacciones no equilibran las cargas: la losa es casi un mecanismo, o algunas de sus líneas casi coinciden",
  ),
  floorLifts: outOfRange(
    "the slab overturns or lifts off its springs, which take no tension",
    "la losa vuelca o se despega de sus muelles, que no admiten tracción",
  ),
  contactNotSettled: outOfRange(
    "the contact with the springs does not settle: the slab is close to overturning",
    "el contacto con los muelles no converge: la losa está cerca del vuelco",
  ),
  crackingNotSettled: outOfRange(
    "the cracked stiffness does not settle in {trials:count} trials: the slab is too thin, or has too little steel",
    "la rigidez fisurada no converge en {trials:count} tanteos: la losa es muy delgada o tiene poca armadura",
  ),
} satisfies Wordings;
