// The net quantities of cores and shear walls, without their ties.
import { areaOf } from "../../../core/bars/bars";
import { estimated, perLength, symbolOf } from "../../../core/bars/estimates";
import { areaFormula } from "../../../core/bars/lines";
import type { Quantities } from "../../../core/bars/quantities";
import type { SpacedBar } from "../../../core/bars/spacing";
import type { ShearWall } from "../../../core/walls/shear-wall";
import type { Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { WALL } from "../seismic/arguments";
import type { CheckedCore } from "./core-rules";

/** The horizontal bars run along both faces, each as long as the area over the thickness. */
export function coreQuantities({ on, t }: CheckedCore, H: number, horizontal?: SpacedBar, w?: Working): Quantities {
  const { A } = on.outline;
  const across = horizontal && perLength(horizontal);
  return estimated(
    [A * H, "Ac·H_p"],
    [[on.As * H, "As·H_p"], across && [(across[0] * H * 2 * A) / t, `${across[1]}·H_p·2·Ac/t`]],
    w,
  );
}

/** The base's bars are taken to run the whole height. */
export function shearWallQuantities(wall: ShearWall, w?: Working): Quantities {
  const { length, t, height, layers, ends } = wall;
  const [L, thick, H] = [WALL.length, WALL.t, WALL.height].map(({ term }) => symbolOf(term as Term));
  const [vertical, horizontal] = [wall.vertical, wall.horizontal].map(perLength);
  return estimated(
    [length * t * height, `${L}·${thick}·${H}`],
    [
      [
        layers * (vertical[0] + horizontal[0]) * length * height,
        `${layers}·(${vertical[1]} + ${horizontal[1]})·${L}·${H}`,
      ],
      ends.length ? [2 * areaOf(ends, length) * height, `2·(${areaFormula(ends).formula as string})·${H}`] : undefined,
    ],
    w,
  );
}
