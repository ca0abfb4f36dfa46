// The working of one rigid floor: its centre of mass, and its walls' shares of the shear.
import { partI } from "../codes/cirsoc103/cite";
import { mechanics } from "../working/citation";
import type { Place } from "../working/term";
import type { Working } from "../working/working";
import { over } from "./places";
import type { Direction, Mass, SharedShear, WallLine } from "./plan";
import { CANTILEVER, PLAN, WEIGHT } from "./terms";

export function writeCentreOfMass(w: Working, parts: readonly Place[], { W, x, y }: Mass): void {
  w.line(WEIGHT.W, mechanics(over("W@#", parts)), W);
  w.line(PLAN.x_cm, mechanics(`(${over("W@#·x@#", parts)})/W`), x);
  w.line(PLAN.y_cm, mechanics(`(${over("W@#·y@#", parts)})/W`), y);
}

export const TORSION = {
  e_x: mechanics("x_cm − x_cr"),
  e_y: mechanics("y_cm − y_cr"),
  Mt_x: partI("6.2.4.2", "V·(abs(e_y) + e_a,y)"),
  Mt_y: partI("6.2.4.2", "V·(abs(e_x) + e_a,x)"),
};

export function writeShares(
  w: Working,
  walls: readonly (WallLine & { k: number })[],
  places: readonly Place[],
  shared: SharedShear,
): void {
  const along = (direction: Direction): Place[] => places.filter((_, i) => walls[i].direction === direction);
  const axesOf = ({ direction }: WallLine): ["x" | "y", "x" | "y"] => (direction === "X" ? ["x", "y"] : ["y", "x"]);
  walls.forEach((wall, i) => {
    const at = w.at(places[i]);
    at.given(PLAN.direction, wall.direction);
    at.given(CANTILEVER.k, wall.k);
    at.given(PLAN[axesOf(wall)[1]], wall.position);
  });
  w.line(PLAN.k_x, mechanics(over("k@#", along("X"))), shared.k_x);
  w.line(PLAN.k_y, mechanics(over("k@#", along("Y"))), shared.k_y);
  w.line(PLAN.x_cr, mechanics(`(${over("k@#·x@#", along("Y"))})/k_y`), shared.x_cr);
  w.line(PLAN.y_cr, mechanics(`(${over("k@#·y@#", along("X"))})/k_x`), shared.y_cr);
  walls.forEach((wall, i) => {
    const [, across] = axesOf(wall);
    w.at(places[i]).line(PLAN.arm, mechanics(`${across} − ${across}_cr`), shared.walls[i].arm);
  });
  w.line(PLAN.J, mechanics(over("k@#·r@#²", places)), shared.J);
  for (const key of ["e_x", "e_y", "Mt_x", "Mt_y"] as const) w.line(PLAN[key], TORSION[key], shared[key]);
  walls.forEach((wall, i) => {
    const [at, [own, across]] = [w.at(places[i]), axesOf(wall)];
    const twisted = ["−", "+"].map((sign) => `abs(V_dir + V·(e_${across} ${sign} e_a,${across})·k·r/J)`);
    const ofOther = `M_t,${across.toUpperCase()}·k·abs(r)/J`;
    at.line(CANTILEVER.V_direct, mechanics(`V·k/k_${own}`), shared.walls[i].direct);
    at.line(CANTILEVER.force, mechanics(`max(V_dir; ${twisted.join("; ")}; ${ofOther})`), shared.walls[i].force);
  });
}
