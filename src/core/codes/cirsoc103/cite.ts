import { citing } from "../../working/citation";

/** INPRES-CIRSOC 103 part I (2018), buildings in general. */
export const partI = citing("CIRSOC-103 I");

/** INPRES-CIRSOC 103 part II (2005), reinforced concrete. */
export const partII = citing("CIRSOC-103 II");
