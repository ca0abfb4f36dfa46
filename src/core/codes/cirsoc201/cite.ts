import { citing } from "../../working/citation";

export const NAME = "CIRSOC-201";
export const cite = citing(NAME);
