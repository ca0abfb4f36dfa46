import { badInput, outOfRange, type Wordings } from "../parts/wording";

export const BARS_REASONS = {
  barsNotSymmetric: badInput(
    "bars: a designation needs four equal corner bars and the rest in pairs; for any other layout give RC.BIAXIAL their coordinates",
    "bars: una designación requiere cuatro barras iguales en las esquinas y el resto por pares; para otra disposición dé sus coordenadas a RC.BIAXIAL",
  ),
  barsOverlap: badInput(
    "bars: they overlap, or do not fit in the section with their cover",
    "bars: se superponen, o no caben en la sección con su recubrimiento",
  ),
  barOutside: badInput(
    "bars: bar {row:ratio}, at x = {x:size} and y = {y:size}, is outside the concrete",
    "bars: la barra {row:ratio}, en x = {x:size} e y = {y:size}, queda fuera del hormigón",
  ),
  noBarsFit: outOfRange(
    "the bars do not fit in the section, in three layers at most",
    "las barras no caben en la sección, en tres capas como máximo",
  ),
  noSpacingFits: outOfRange(
    "no diameter gives this steel at a spacing that can be built",
    "ningún diámetro da esta armadura con una separación construible",
  ),
  noBondFactor: outOfRange(
    "fck: the code's table of bond starts at {limit:stress}",
    "fck: la tabla de adherencia de la norma empieza en {limit:stress}",
  ),
  noHookInCompression: outOfRange(
    "a hook does not anchor a bar in compression",
    "un gancho no ancla una barra comprimida",
  ),
  noLap: outOfRange(
    "the code allows no lap in a bar over {limit:fine}",
    "la norma no admite solapar barras de más de {limit:fine}",
  ),
  coverTooThin: outOfRange(
    "cover: no depth passes with less than the code's {limit:size}",
    "cover: ningún canto cumple con menos de los {limit:size} de la norma",
  ),
  coverNeedsStudy: outOfRange(
    "exposure: the code leaves the cover of this class to a specific study",
    "exposure: la norma deja el recubrimiento de esta clase a un estudio específico",
  ),
  noneInStock: outOfRange(
    "stock: the basis has no diameter from {least:count} to {most:count} mm, which these bars need",
    "stock: las bases no tienen ningún diámetro de {least:count} a {most:count} mm, que estas barras necesitan",
  ),
  patternTooFew: badInput(
    "bars: this outline needs at least {least:count}, one at each corner",
    "bars: este contorno necesita al menos {least:count}, una en cada esquina",
  ),
  tooManyBars: badInput(
    "bars: {count:count} are more than the limit of {limit:count}",
    "bars: {count:count} superan el límite de {limit:count}",
  ),
} satisfies Wordings;
