import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, floor, members } from "../../toolkit/example-data";

/** From the top: the load that each floor adds, in tf, and the accumulated N·ex and N·ey, in tf·m. */
const FLOORS = [
  [37.9, -2.2, -36],
  [41.7, 7.2, -13.8],
  [77.6, 16.7, -52.9],
  [62.4, 24.7, -83.4],
  [64.2, 32.9, -126.7],
  [64.2, 41.1, -170.1],
  [64.2, 49.3, -213.4],
  [60.7, 59.5, -258.7],
  [58.2, 68, -290.9],
  [58.2, 76.5, -323.1],
  [58.8, 84, -356.7],
  [58.1, 92.4, -388.9],
  [59.6, 100, -410],
];

const GROUND = FLOORS.length - 1;

/** The Prado report, 6.1.2, which prints accumulated eccentricities: each floor's own follows from the one above. */
export const PRADO_CORE: SheetData = {
  project: PRADO.project,
  basis: { ...PRADO.basis, units: "tf" },
  member: text("Lift and stair core", "Núcleo de ascensor y escalera"),
  remarks: text(
    "Example: the loads of the Prado report, 6.1.2. Its outline is only drawn there, so a C of its thickness and length is assumed, as are the bars. It prints no wind moments by storey: add them.",
    "Ejemplo: las cargas de la memoria de Prado, 6.1.2. Su contorno solo está dibujado, por lo que se supone una C de su espesor y largo, igual que las barras. No da los momentos de viento por planta: añádalos.",
  ),
  shared: { cover: 2.6, outline: "C 282x475x13 cm" },
  members: FLOORS.map(([loads, ...moments], i) => {
    const [ex, ey] = moments.map((M, axis) => Number(((M - (i ? FLOORS[i - 1][axis + 1] : 0)) / loads).toFixed(3)));
    const name =
      i === 0
        ? text("Tank", "Tanque")
        : i === GROUND
          ? text("Ground", "P. baja")
          : text(`Floor ${GROUND - i}`, `Piso ${GROUND - i}`);
    return { name, loads, ex, ey, l0: i === GROUND ? 3 : 2.6, bars: i >= GROUND - 1 ? "Ø10/20" : "Ø8/18" };
  }),
};

export const CORE_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Lift core", "Núcleo de ascensor"),
  remarks: text("Example, with made-up loads.", "Ejemplo, con cargas inventadas."),
  shared: { cover: 4, exposure: "mild", outline: "C 220x260x20 cm" },
  members: members("name loads ex ey Mx_wind My_wind l0 bars horizontal height", [
    [floor(2), 720, 0.3, -0.2, 480, 260, 3, "Ø12/20", "Ø10/20", 3],
    [floor(1), 840, 0.3, -0.2, 1650, 880, 3, "Ø12/20", "Ø10/20", 3],
    [text("Ground", "P. baja"), 860, 0.3, -0.2, 3600, 1900, 4, "Ø12/15", "Ø10/20", 4],
  ]),
};
