import { aciFooting } from "../methods/aci-footing";
import type { FootingRules } from "../rules/footing";
import type { Edition } from "./edition";

export function footingRules({ name, cite, length, blindingCover }: Edition): FootingRules {
  const onSoil = length(75, 3).value;
  return aciFooting({
    cite,
    leastDepth: length(150, 6),
    groundCover: (ground) => (ground.onSoil || !blindingCover ? onSoil : blindingCover[ground.intense ? 0 : 1]),
    coverClause: `${name} 20.5.1.3.1`,
  });
}
