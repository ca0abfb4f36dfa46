import { text } from "../text";
import { term } from "../working/term";
import { FLEXURE } from "./bending-terms";

/** A section under N, Mx and My, and the plane at which it fails. Coordinates are from the concrete's centroid. */
export const SURFACE = {
  Mx: term("M_Ed,x", "moment", "Design moment Mx", "Momento de cálculo Mx"),
  My: term("M_Ed,y", "moment", "Design moment My", "Momento de cálculo My"),
  As: term("As", "area", "Steel placed", "Armadura dispuesta"),
  theta: term(
    "θ",
    "angle",
    "Direction of the compressed side, from +y towards +x",
    "Dirección del lado comprimido, de +y hacia +x",
  ),
  top: term(
    "v_c",
    "size",
    "From the centroid to the most compressed fibre",
    "Del baricentro a la fibra más comprimida",
  ),
  epsTop: term("εc", "ratio", "Greatest strain, positive in compression", "Deformación máxima, positiva en compresión"),
  curvature: term("κ", "curvature", "Curvature at failure", "Curvatura en rotura"),
  block: term(
    "A_cc",
    "area",
    "Concrete in the stress block, less its bars",
    "Hormigón del bloque comprimido, sin sus barras",
  ),
  x_Cc: term("x_Cc", "size", "x of the concrete's force", "x de la fuerza del hormigón"),
  y_Cc: term("y_Cc", "size", "y of the concrete's force", "y de la fuerza del hormigón"),
  area: term("A", "area", "Area", "Área"),
  x: term("x", "size", "x from the centroid", "x desde el baricentro"),
  y: term("y", "size", "y from the centroid", "y desde el baricentro"),
  depth: term("d", "size", "Depth of the centre", "Profundidad del centro"),
  strain: term("ε", "ratio", "Strain", "Deformación"),
  stress: term("σ", "stress", "Stress", "Tensión"),
  force: term("F", "force", "Force", "Fuerza"),
  steelN: term("Fs", "force", "Force of the bars", "Fuerza de las barras"),
  steelMx: term("Ms_x", "moment", "Mx of the bars", "Mx de las barras"),
  steelMy: term("Ms_y", "moment", "My of the bars", "My de las barras"),
  Mx_R: term("M_R,x", "moment", "Mx of the plane", "Mx del plano de rotura"),
  My_R: term("M_R,y", "moment", "My of the plane", "My del plano de rotura"),
  barDepth: term("d_t", "size", "Depth of the extreme bar", "Profundidad de la barra extrema"),
  N_rd: FLEXURE.N_rd,
  ratio_N: term("η_N", "ratio", "Ratio in N", "Ratio en N"),
  ratio_Mx: term("η_Mx", "ratio", "Ratio in Mx", "Ratio en Mx"),
  ratio_My: term("η_My", "ratio", "Ratio in My", "Ratio en My"),
  ratio: term(
    "η_NM",
    "ratio",
    "Ratio in axial force and bending",
    "Ratio a axil y flexión",
    text("Ratio, N and M", "Ratio, N y M"),
  ),
};

export const OUTLINE = {
  x_c: term("x_G", "size", "x of the centroid", "x del baricentro"),
  y_c: term("y_G", "size", "y of the centroid", "y del baricentro"),
  Ix: term("Ix", "inertia", "Gross inertia for Mx", "Inercia bruta para Mx"),
  Iy: term("Iy", "inertia", "Gross inertia for My", "Inercia bruta para My"),
  Ixy: term("Ixy", "inertia", "Product of inertia", "Producto de inercia"),
  count: term("n", "count", "Number of bars", "Número de barras"),
};

/** Points of the design surface, in the plane of a load. */
export const DIAGRAM = {
  M_cap: term(
    text("M_cap", "M_tope"),
    "moment",
    "Moment where the axial cap ends",
    "Momento donde termina el tope de axil",
    text("Moment at the axial cap", "Momento en el tope de axil"),
  ),
  N_bal: term(
    "N_bal",
    "force",
    "Axial force at the balanced point",
    "Axil en el punto balanceado",
    text("Balanced axial force", "Axil balanceado"),
  ),
  M_bal: term("M_bal", "moment", "Moment at the balanced point", "Momento en el punto balanceado"),
  M_pure: term("M_Rd,0", "moment", "Resistance in pure bending", "Resistencia a flexión simple"),
  N_t: term(
    "N_Rd,t",
    "force",
    "Resistance to a tension at the centroid",
    "Resistencia a una tracción en el baricentro",
    text("Resistance in tension", "Resistencia a tracción"),
  ),
  M_rd: term(
    "M_Rd",
    "moment",
    "Resultant moment resisted beside this N",
    "Momento resultante resistente con este N",
    text("Moment resisted at this N", "Momento resistente con este N"),
  ),
  ratio_N: term("η_M", "ratio", "Ratio at constant N", "Ratio a N constante"),
  N_u: term("N_u", "force", "Axial resistance on the ray", "Axil resistente sobre el rayo"),
  Mx_u: term("M_u,x", "moment", "Resistance to Mx on the ray", "Mx resistente sobre el rayo"),
  My_u: term("M_u,y", "moment", "Resistance to My on the ray", "My resistente sobre el rayo"),
};
