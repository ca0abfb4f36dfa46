import { aci318, cirsoc201_25 } from "./aci318";
import { cbh87 } from "./cbh87";
import { cirsoc201 } from "./cirsoc201";
import type { Code } from "./code";
import { ce21, ec2 } from "./ec2";
import { ehe08 } from "./ehe08";

export const CODES: readonly Code[] = [ehe08, cbh87, cirsoc201, ec2, ce21, aci318, cirsoc201_25];
