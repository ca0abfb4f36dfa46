// Formulas from the parts that a beam has. An empty part is one that it lacks.

export const total = (parts: readonly string[], sign = " + "): string => parts.filter(Boolean).join(sign);

function extreme(name: string, parts: readonly string[]): string {
  const distinct = [...new Set(parts.filter(Boolean))];
  return distinct.length > 1 ? `${name}(${distinct.join("; ")})` : distinct.join("");
}

export const greatest = (parts: readonly string[]): string => extreme("max", parts);
export const least = (parts: readonly string[]): string => extreme("min", parts);

/** In brackets, if it is a sum. */
export function grouped(formula: string): string {
  let outside = formula;
  while (outside.includes(")")) outside = outside.replace(/\([^()]*\)/g, "");
  return / [+−] /.test(outside) ? `(${formula})` : formula;
}
