import type { Design } from "../codes/code";
import { totalEccentricity, type ColumnAxis } from "../columns/slenderness";
import type { Outline } from "../sections/polygon";
import { principalAxes, type Axes, type Direction } from "../sections/principal-axes";
import type { Load, Surface } from "../sections/surface";

/** One storey of a core: the load that has come down to it, and further moments that may act either way. */
export interface CoreStorey {
  outline: Outline;
  surface: Surface;
  load: Load;
  Mx_wind: number;
  My_wind: number;
  l0: number;
  e_min?: number;
  creep?: number;
}

export type Worst = DesignLoad & { ratio: number };

export interface CoreCheck {
  /** Over 1 where second-order effects add more than the code allows. */
  growth?: number;
  /** From x to the nearest principal axis. */
  angle: number;
  /** For bending about that axis, and about the other. */
  slenderness_x: number;
  slenderness_y: number;
  /** Whether e_min is under the code's in some direction. */
  reduced: boolean;
  /** Every design load, and the one that governs; none when the storey buckles. */
  loads: DesignLoad[];
  worst?: Worst;
  /** A load under which it buckles. */
  buckling?: DesignLoad;
  axes: Axes;
}

export const radiusOf = ({ A }: Outline, { I }: Direction): number => Math.sqrt(I / A);

/** A direction of the core as a column, whose width gives it the core's inertia. The one that leads has the added eccentricities. */
export function asColumn(
  { outline, load, l0, e_min, creep }: CoreStorey,
  along: Direction,
  leads = true,
): Omit<ColumnAxis, "M1" | "M2"> {
  const { h, I } = along;
  return {
    N: load.N,
    h,
    b: (12 * I) / h ** 3,
    i: radiusOf(outline, along),
    l0,
    sway: false,
    e_min: leads ? e_min : 0,
    isPerfect: !leads,
    creep,
    waive: false,
  };
}

export const momentAlong = ({ x, y }: Direction, { Mx, My }: Load): number => My * x + Mx * y;

/** The design moments that compress one side or the other of a direction, from the first-order moment `M`. */
export function magnified(design: Design, storey: CoreStorey, along: Direction, M: number, leads: boolean): number[] {
  const { N } = storey.load;
  if (N <= 0) return [M];
  const axis = asColumn(storey, along, leads);
  const bent = totalEccentricity(design, { ...axis, M1: M, M2: M });
  // The added eccentricities may lie on the far side too, until the load's own outweighs them.
  const far = totalEccentricity(design, { ...axis, M1: 0, M2: 0 }).e_tot - Math.max(bent.e2 - bent.e_min, 0);
  const sense = M < 0 ? -N : N;
  return far > 0 ? [sense * bent.e_tot, -sense * far] : [sense * bent.e_tot];
}

/** A design load, and how it came about. */
export interface DesignLoad extends Load {
  axes: Axes;
  firstOrder: Load;
  /** The direction that has the minimum eccentricity. */
  leading: "u" | "v";
  /** The moments along each direction. */
  u: number;
  v: number;
}

/** Second-order effects about both axes, with the minimum eccentricity about each in turn. */
function designLoads(design: Design, storey: CoreStorey, axes: Axes, firstOrder: Load): DesignLoad[] {
  const { N } = firstOrder;
  const moments = (along: "u" | "v", leading: "u" | "v"): number[] =>
    magnified(design, storey, axes[along], momentAlong(axes[along], firstOrder), along === leading);
  return (["v", "u"] as const).flatMap((leading) => {
    const ofU = moments("u", leading);
    return moments("v", leading).flatMap((v) =>
      ofU.map((u) => ({
        N,
        Mx: u * axes.u.y + v * axes.v.y,
        My: u * axes.u.x + v * axes.v.x,
        axes,
        firstOrder,
        leading,
        u,
        v,
      })),
    );
  });
}

/** With equal moments at both ends, the magnifier is the same whatever their size. */
function growthOf(design: Design, storey: CoreStorey, { u, v }: Axes): number | undefined {
  if (!design.code.slenderness.growthLimit || storey.load.N <= 0) return undefined;
  const along = (axis: Direction): number =>
    totalEccentricity(design, { ...asColumn(storey, axis), e_min: undefined, M1: 0, M2: 0 }).growth ?? 0;
  return Math.max(along(u), along(v));
}

export const worstOn = (surface: Surface, loads: readonly DesignLoad[]): Worst =>
  loads
    .map((each) => ({ ...each, ratio: surface.check(each).ratio }))
    .reduce((worst, each) => (each.ratio > worst.ratio * (1 + 1e-7) ? each : worst));

/** The added eccentricities follow the principal axes, so the angle at which the core is drawn changes nothing. */
export function checkCore(design: Design, storey: CoreStorey): CoreCheck {
  const { outline, surface, load, l0, e_min = Infinity } = storey;
  const senses = (M: number, wind: number): number[] => (wind ? [M + wind, M - wind] : [M]);
  const firstOrder = senses(load.Mx, storey.Mx_wind).flatMap((Mx) =>
    senses(load.My, storey.My_wind).map((My) => ({ N: load.N, Mx, My })),
  );
  const frames = principalAxes(outline);
  const loads = frames.flatMap((axes) => firstOrder.flatMap((each) => designLoads(design, storey, axes, each)));
  const buckling = loads.find(({ Mx, My }) => !Number.isFinite(Mx + My));
  const [{ angle, u, v }] = frames;
  return {
    angle,
    slenderness_x: l0 / radiusOf(outline, v),
    slenderness_y: l0 / radiusOf(outline, u),
    reduced: e_min < design.code.slenderness.minimumEccentricity(Math.max(u.h, v.h)),
    loads: buckling ? [] : loads,
    worst: buckling ? undefined : worstOn(surface, loads),
    buckling,
    growth: buckling ? undefined : growthOf(design, storey, frames[0]),
    axes: frames[0],
  };
}
