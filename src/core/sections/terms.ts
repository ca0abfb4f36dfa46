import { text } from "../text";
import { term } from "../working/term";

/** The size of a section and the forces on it, as every topic prints them. */
export const SECTION = {
  b: term("b", "size", "Width", "Ancho"),
  bw: term("bw", "size", "Web width", "Ancho del alma"),
  h: term("h", "size", "Depth", "Canto"),
  d: term("d", "size", "Effective depth", "Canto útil"),
  d2: term(
    "d2",
    "size",
    "Depth of compression steel",
    "Profundidad de la armadura comprimida",
    text("Compression steel depth", "Prof. de arm. comprimida"),
  ),
  bf: term("bf", "size", "Flange width", "Ancho del ala"),
  hf: term("hf", "size", "Flange thickness", "Espesor del ala"),
  cover: term("c", "size", "Cover", "Recubrimiento"),
  Ac: term("Ac", "area", "Area of concrete", "Área de hormigón"),
  yc: term("y_g", "size", "Depth of the gross centroid", "Profundidad del baricentro bruto"),
  I: term("I_g", "inertia", "Gross inertia", "Inercia bruta"),
  W: term("W_c", "modulus", "Gross modulus at the tension face", "Módulo resistente bruto en la cara traccionada"),
  As: term("As", "area", "Tension steel", "Armadura de tracción"),
  As2: term("As2", "area", "Compression steel", "Armadura de compresión"),
  N: term("N_Ed", "force", "Axial force", "Axil"),
  M: term("M_Ed", "moment", "Design moment", "Momento de cálculo"),
  V: term("V_Ed", "force", "Design shear", "Cortante de cálculo"),
  Ns: term("N_s", "force", "Service axial force", "Axil de servicio"),
  Ms: term("M_s", "moment", "Service moment", "Momento de servicio"),
};
