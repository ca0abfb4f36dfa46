import { MIX, THICKNESS } from "../../../core/cellular/terms";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";

export const DENSITY = range("density", 200, 3000);

export const thickness = named(THICKNESS, quantity(range("size", 20, 1000), "Thickness", "Espesor"));

export const airDry = named(MIX.air_dry, quantity(DENSITY, "Air-dry density", "Densidad seca al aire"));
