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
  tooMuchRedistribution: outOfRange(
    "redistribution: the code allows at most {limit:ratio}",
    "redistribution: la norma admite como máximo {limit:ratio}",
  ),
} satisfies Wordings;
