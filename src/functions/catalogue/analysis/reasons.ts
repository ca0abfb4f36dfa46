import { outOfRange, type Wordings } from "../parts/wording";

export const ANALYSIS_REASONS = {
  beamMechanism: outOfRange(
    "the beam is a mechanism: it needs two supports, or a fixed end",
    "la viga es un mecanismo: necesita dos apoyos o un extremo empotrado",
  ),
  freeToMove: outOfRange(
    "the structure is a mechanism: node {node:count} is free to move",
    "la estructura es un mecanismo: el nudo {node:count} se mueve libremente",
  ),
  frameMechanism: outOfRange(
    "the frame is a mechanism: the node in row {row:count} of nodes moves or turns freely; check its supports and hinges",
    "el pórtico es un mecanismo: el nudo de la fila {row:count} de nodes se mueve o gira libremente; revise apoyos y rótulas",
  ),
  frameUnstable: outOfRange(
    "the frame buckles under the loads of a combination: stiffen or brace it",
    "el pórtico pandea con las cargas de una combinación: rigidícelo o arriostre sus nudos",
  ),
  tooMuchRedistribution: outOfRange(
    "redistribution: the code allows at most {limit:ratio}",
    "redistribution: la norma admite como máximo {limit:ratio}",
  ),
} satisfies Wordings;
