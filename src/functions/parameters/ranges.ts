import type { Kind } from "../../core/working/kind";

/** What is plausible for a quantity, in the core's units. It catches a number typed in the wrong unit. */
export interface Range {
  kind: Kind;
  min: number;
  max: number;
}

export const range = (kind: Kind, min: number, max: number): Range => ({ kind, min, max });

export const FORCE = range("force", -1e10, 1e10);
export const COMPRESSION = range("force", 1e-3, 1e10);
export const MOMENT = range("moment", -1e14, 1e14);
export const LINE_LOAD = range("lineLoad", -1e4, 1e4);
export const AREA_LOAD = range("areaLoad", 0, 0.3);

export const SIDE = range("size", 40, 20_000);
export const DEPTH = range("size", 20, 20_000);
export const STEEL_DEPTH = range("size", 5, 20_000);
export const COVER = range("size", 5, 150);
export const SPACING = range("size", 20, 2000);
export const PERIMETER = range("size", 40, 200_000);
export const STEEL = range("area", 1, 5e6);
export const STEEL_OR_NONE = range("area", 0, 5e6);
export const STEEL_PER_METRE = range("areaPerLength", 1e-3, 100);
export const INERTIA = range("inertia", 1e5, 1e17);

export const SPAN = range("span", 200, 60_000);
export const DIAMETER = range("fine", 3, 60);
export const AGGREGATE_SIZE = range("fine", 5, 80);
export const DEFLECTION = range("fine", -2000, 2000);
export const AGE = range("age", 0.01, 2400);
export const SHARE = range("ratio", 0, 1);
export const STEEL_RATIO = range("ratio", 0, 0.08);

export const LOAD = range("force", 1, 1e10);
export const HEIGHT = range("span", 100, 500_000);
