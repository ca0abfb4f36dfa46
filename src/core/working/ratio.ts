import { term } from "./term";

export const GOVERNING_RATIO = term("η", "ratio", "Governing ratio", "Ratio determinante");
