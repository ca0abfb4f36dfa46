import { text } from "../text";
import { term } from "../working/term";

/** A web in shear, and its stirrups. */
export const WEB = {
  sigma: term("σcp", "stress", "Mean axial stress", "Tensión axil media"),
  rho2: term(
    "ρ2",
    "ratio",
    "Compressed steel over the concrete's area",
    "Armadura comprimida sobre el área de hormigón",
  ),
  fywd: term("fywd", "stress", "Design strength of the stirrups", "Resistencia de cálculo de los estribos"),
  V_c: term(
    "V_c",
    "force",
    "Concrete's share beside stirrups",
    "Contribución del hormigón con estribos",
    text("Concrete's share", "Contribución del hormigón"),
  ),
  V_sparse: term(
    "V_c,0",
    "force",
    "Concrete's share under the minimum stirrups",
    "Contribución del hormigón sin los estribos mínimos",
  ),
  V_floor: term("V_c,min", "force", "Least shear resistance", "Resistencia mínima a cortante"),
  V_plain: term(
    "V_Rd,c",
    "force",
    "Resistance of the concrete with no stirrups",
    "Resistencia del hormigón sin estribos",
    text("Resistance, no stirrups", "Resistencia sin estribos"),
  ),
  V_max: term("V_Rd,max", "force", "Largest design shear", "Cortante de cálculo máximo"),
  V_rd: term("V_Rd", "force", "Shear resistance", "Cortante resistente"),
  Asw_calc: term("Asw,calc", "areaPerLength", "Stirrups for strength", "Estribos por resistencia"),
  Asw_min: term("Asw,min", "areaPerLength", "Minimum stirrups", "Estribos mínimos"),
  Asw: term(text("Asw,req", "Asw,nec"), "areaPerLength", "Stirrups needed", "Estribos necesarios"),
  Asw_placed: term(text("Asw,prov", "Asw,disp"), "areaPerLength", "Stirrups placed", "Estribos dispuestos"),
  s_max: term("s_w,max", "size", "Largest spacing of stirrups", "Separación máxima de estribos"),
  st_max: term(
    "s_t,max",
    "size",
    "Largest spacing of legs across the web",
    "Separación transversal máxima de ramas",
    text("Largest spacing of legs", "Separación máxima de ramas"),
  ),
  stirrups: term("", "text", "Stirrups", "Estribos"),
  diameter: term("Ø_w", "fine", "Diameter of the stirrups", "Diámetro de los estribos"),
  spacing: term("s_w", "size", "Spacing of the stirrups", "Separación de los estribos"),
  legs: term("n_w", "count", "Legs", "Ramas"),
  st: term("s_t", "size", "Spacing of the legs", "Separación de las ramas"),
  ratio: term("η_V", "ratio", "Shear ratio", "Ratio de cortante"),
  ratio_crushing: term("η_V,max", "ratio", "Ratio of web crushing", "Ratio de compresión del alma"),
  ratio_min: term("η_Asw", "ratio", "Ratio of minimum stirrups", "Ratio de estribos mínimos"),
  ratio_spacing: term("η_sw", "ratio", "Ratio of the stirrups' spacing", "Ratio de separación de estribos"),
  ratio_legs: term("η_st", "ratio", "Ratio of the legs' spacing", "Ratio de separación de ramas"),
  ratio_room: term("η_aw", "ratio", "Ratio of room between stirrups", "Ratio de hueco entre estribos"),
};

/** A web whose struts' slope varies, and what it asks of the tension steel. */
export const TRUSS = {
  cot: term("cotθ", "ratio", "Slope of the struts", "Inclinación de las bielas"),
  tension: term("ΔF_td", "force", "Extra tension from shear", "Tracción añadida por cortante"),
  shift: term("a_l", "size", "Shift of the moments", "Decalaje de los momentos"),
  anchored: term("F_td", "force", "Tension in the bottom bars", "Tracción en las barras inferiores"),
  ratio: term(
    "η_Ftd",
    "ratio",
    "Ratio of the bottom bars at the support",
    "Ratio de las barras inferiores en el apoyo",
  ),
};
