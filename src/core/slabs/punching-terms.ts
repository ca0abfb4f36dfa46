import { text } from "../text";
import { place, term } from "../working/term";

/** What a connection is given, and what every code's rules write of it. */
export const PUNCHING = {
  N: term("N_Ed", "force", "Punching force", "Esfuerzo de punzonamiento"),
  M1: term("M1", "moment", "Moment along c1", "Momento según c1"),
  M2: term("M2", "moment", "Moment along c2", "Momento según c2"),
  c1: term("c1", "size", "Column side, across the edge", "Lado del pilar, normal al borde", text("Side across the edge", "Lado normal al borde")),
  c2: term("c2", "size", "Other side of the column", "Otro lado del pilar", text("Other side", "Otro lado")),
  rho: term("ρ", "ratio", "Steel ratio", "Cuantía"),
  u1_given: term("u1,def", "size", "Own critical perimeter", "Perímetro crítico propio"),
  u0_given: term("u0,def", "size", "Own perimeter at the column", "Perímetro propio en el pilar"),
  beta_min: term("β_min", "ratio", "Least factor for moment transfer", "Factor mínimo por transferencia de momento", text("Least moment factor", "Factor mínimo por momento")),
  u1_whole: term("u1,tot", "size", "Full critical perimeter", "Perímetro crítico completo"),
  u1: term("u1", "size", "Critical perimeter", "Perímetro crítico"),
  u0: term("u0", "size", "Perimeter at the column", "Perímetro junto al pilar"),
  beta: term("β", "ratio", "Factor for moment transfer", "Factor por transferencia de momento", text("Moment factor", "Factor por momento")),
  tau: term("τ_Ed", "stress", "Design shear stress", "Tensión tangencial de cálculo"),
  tau_rd: term("τ_Rd", "stress", "Resistance without reinforcement", "Resistencia sin armadura", text("Resistance without links", "Resistencia sin armadura")),
  crushing: term("η_max", "ratio", "Demand over the upper limit", "Solicitación sobre el límite superior", text("Ratio of the upper limit", "Ratio del límite superior")),
  ratio: term("η_τ", "ratio", "Ratio without reinforcement", "Ratio sin armadura"),
  utilisation: term("η", "ratio", "Governing ratio, with the reinforcement placed", "Ratio determinante, con la armadura dispuesta", text("Governing ratio", "Ratio determinante")),
};

export const PUNCHING_STEEL = {
  angle: term("α", "angle", "Angle of the reinforcement", "Ángulo de la armadura"),
  perimeters: term("n_p", "count", "Perimeters placed", "Perímetros dispuestos", text("Perimeters", "Perímetros")),
  s: term("s", "size", "Radial spacing", "Separación radial"),
  s_max: term("s_max", "size", "Largest radial spacing", "Separación radial máxima"),
  band: term("l_w", "size", "Band of reinforcement that the formula counts", "Banda de armadura que cuenta la fórmula"),
  pitch: term("s_ef", "size", "Spacing that counts, over that band", "Separación que cuenta, en esa banda"),
  Asw: term("Asw", "area", "Reinforcement needed in each perimeter", "Armadura necesaria en cada perímetro", text("Steel needed per perimeter", "Acero necesario por perímetro")),
  Asw_placed: term(text("Asw,prov", "Asw,disp"), "area", "Reinforcement placed in each perimeter", "Armadura dispuesta en cada perímetro", text("Steel placed per perimeter", "Acero dispuesto por perímetro")),
  u_out: term("u_ext", "size", "Perimeter needed beyond the reinforcement", "Perímetro necesario fuera de la armadura", text("Outer perimeter needed", "Perímetro exterior necesario")),
  perimeters_min: term("n_p,min", "count", "Perimeters needed", "Perímetros necesarios"),
  reach: term("r", "size", "From the column to the last perimeter needed", "Del pilar al último perímetro necesario", text("Reach needed", "Alcance necesario")),
  reach_placed: term("r", "size", "From the column to the last perimeter", "Del pilar al último perímetro"),
  outer: term("u_r", "size", "Perimeter beyond the reinforcement", "Perímetro fuera de la armadura"),
  distance: term("a", "size", "Distance from the column", "Distancia al pilar"),
  line: term("u_t", "size", "Length of the line of legs", "Longitud de la línea de ramas"),
  st_max: term("s_t,max", "size", "Largest spacing of the legs", "Separación máxima de las ramas"),
  legs: term("n_t", "count", "Legs in each perimeter", "Ramas en cada perímetro"),
  legs_min: term("n_t,min", "count", "Legs needed in each perimeter", "Ramas necesarias en cada perímetro", text("Legs needed", "Ramas necesarias")),
  diameter: term("Ø", "fine", "Diameter of the thickest leg", "Diámetro de la rama más gruesa"),
  d_min: term("d_min", "size", "Least depth for reinforcement", "Canto útil mínimo para armar"),
  tau_cs: term("τ_Rd,cs", "stress", "Resistance with reinforcement", "Resistencia con armadura"),
  ratio_cs: term("η_cs", "ratio", "Ratio with reinforcement", "Ratio con armadura"),
  ratio_Asw: term("η_Asw", "ratio", "Ratio of the reinforcement", "Ratio de la armadura"),
  ratio_out: term("η_ext", "ratio", "Ratio of the concrete beyond the reinforcement", "Ratio del hormigón fuera de la armadura", text("Ratio beyond the links", "Ratio fuera de la armadura")),
  ratio_s: term("η_s", "ratio", "Ratio of the radial spacing", "Ratio de la separación radial"),
  ratio_legs: term("η_t", "ratio", "Ratio of the number of legs", "Ratio del número de ramas"),
  crowding: term("η_Ø", "ratio", "Ratio of the room for the legs", "Ratio del espacio para las ramas"),
  thinness: term("η_d", "ratio", "Ratio of the depth", "Ratio del canto"),
};

/** The directions of M1 and M2. */
export const ALONG = [place("1", "along c1", "según c1"), place("2", "along c2", "según c2")] as const;
