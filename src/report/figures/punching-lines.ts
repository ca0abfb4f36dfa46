// The perimeters of a connection as lines to draw. Each is found from the length that its code gives, so that a
// drawing cannot show another line than the one that was checked.
import type { Design } from "../../core/codes/code";
import { wholeLength, type Line } from "../../core/codes/methods/punching-perimeter";
import type { Connection } from "../../core/codes/rules/punching";

const CORNERS = ["round", "square", "cut"] as const;
/** In effective depths. */
const DISTANCES = [0.5, 1, 1.5, 2];

const whole = (connection: Connection): Connection => ({ ...connection, openings: [], u0: undefined, u1: undefined });

function lineOfLength(connection: Connection, length: number, beyond: number): Line | undefined {
  return CORNERS.flatMap((corners) =>
    DISTANCES.map((depths) => ({ corners, distance: beyond + depths * connection.d })),
  ).find((line) => Math.abs(wholeLength(connection, line) - length) < 1e-9 * length);
}

export const criticalLine = ({ code, materials }: Design, connection: Connection): Line | undefined =>
  lineOfLength(connection, code.punching.stresses(materials, whole(connection)).u1, 0);

/** Beyond reinforcement that ends at `reach` from the column. */
export const outerLine = ({ code }: Design, connection: Connection, reach: number): Line | undefined =>
  lineOfLength(connection, code.punching.outerPerimeter(whole(connection), reach), reach);
