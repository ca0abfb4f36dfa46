const BLUES = ["#DEEBF7", "#9ECAE1", "#4292C6", "#08519C"];
const ORANGES = ["#FEE6CE", "#FDAE6B", "#F16913", "#A63603"];
const GREENS = ["#E5F5E0", "#A1D99B", "#41AB5D", "#006D2C"];

/** The colours of a map, from its lowest quarter. They keep their order when printed in grey. */
export const shadesOf = (key: string): readonly string[] =>
  key.startsWith("m_") ? ORANGES : key.startsWith("As_") ? GREENS : BLUES;
