// A reviewer's calculator. It shares no code with the product: it rewrites a printed line as JavaScript.

/** In N, mm, seconds and months, with 10 N to the kgf. */
const SIZES = {
  ...{ N: 1, kN: 1e3, kgf: 10, tf: 1e4, lbf: 4.4482216152605, kip: 4448.2216152605 },
  ...{ mm: 1, cm: 10, m: 1e3, in: 25.4, ft: 304.8 },
  ...{ MPa: 1, psi: 6.894757293e-3, ksi: 6.894757293, psf: 4.788025898e-5, pcf: 1.570874638e-7 },
  ...{ months: 1, meses: 1, days: 1 / 30, s: 1, "°": Math.PI / 180, "%": 0.01, "‰": 0.001 },
};
const RAISED = { "²": "**2", "³": "**3", "⁴": "**4" };
const NAMES = Object.keys(SIZES).join("|");
const ONE = `(?:${NAMES})(?![a-zA-Z])[²³⁴]?`;
const UNIT = `${ONE}(?:[·/]${ONE})*`;
const NUMBER = String.raw`\d+(?:\.\d+)?(?:e-?\d+)?`;

const asCode = (written) => written.replace(/[²³⁴]/g, (power) => RAISED[power]).replaceAll("·", "*");

/** A unit that is not made of force, length and time goes into formulas as a bare number. */
export function sizeOf(unit) {
  if (!new RegExp(`^(1/)?${UNIT}$`).test(unit)) return 1;
  return Function(`return ${asCode(unit.replace(new RegExp(`(${NAMES})(?![a-zA-Z])`, "g"), (name) => SIZES[name]))}`)();
}

/** Roots bind to the number, call or bracket that follows. */
function withRoots(code) {
  const at = code.lastIndexOf("√");
  if (at < 0) return code;
  let end = at + 1 + new RegExp(`^(${NUMBER}|[a-z]*)`).exec(code.slice(at + 1))[0].length;
  for (let depth = 0; code[end] === "(" || (depth && end < code.length); end++)
    depth += Number(code[end] === "(") - Number(code[end] === ")");
  return withRoots(`${code.slice(0, at)}sqrt(${code.slice(at + 1, end)})${code.slice(end)}`);
}

export function calculate(numbers) {
  const sized = numbers.replace(new RegExp(`([√^]?)(${NUMBER}|[)²³⁴]) ?(${UNIT})`, "g"), (_, sign, before, unit) =>
    sign || !/^\d/.test(before) ? `${sign}${before}*${sizeOf(unit)}` : `(${before}*${sizeOf(unit)})`,
  );
  const code = asCode(withRoots(sized))
    .replace(/(^|[(;] ?)−/g, "$1 0-")
    .replaceAll("−", "-")
    .replaceAll("^", "**")
    .replaceAll(";", ",");
  if (!/^(min|max|abs|sin|cos|a?tan|exp|ln|sqrt|π|e-?\d|[\d.,+\-*/() ])*$/.test(code)) return NaN;
  try {
    return Function(`const { min, max, abs, sin, cos, tan, atan, exp, log: ln, sqrt, PI: π } = Math; return ${code}`)();
  } catch {
    return NaN;
  }
}
