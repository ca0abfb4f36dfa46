// An independent check of the section solver: fibres, and the codes' laws written out again.
import { stripFibres } from "./fibre-mesh";

/** The codes with a stress block and φ. */
export const isAmerican = (code) => /^(ACI|CIRSOC)/.test(code);

export const isEurocode = (code) => code === "EC2" || code === "CE-21";

function concreteLaw({ code, fck }) {
  if (isAmerican(code)) {
    const [from, to] = code === "CIRSOC-201" ? [30, 58] : [28, 55];
    const beta1 = fck >= to ? 0.65 : Math.min(0.85, 0.85 - (0.05 * (fck - from)) / 7);
    return { cu: 0.003, c0: 0.003, stress: (e) => (e >= 0.003 * (1 - beta1) ? 0.85 * fck : 0) };
  }
  const peak = code === "CBH-87" ? (0.85 * 0.9 * fck) / 1.5 : fck / 1.5;
  const high = code === "EHE-08" && fck > 50;
  const r4 = ((100 - fck) / 100) ** 4;
  let [c0, cu, n] = high
    ? [0.002 + 0.000085 * Math.sqrt(fck - 50), 0.0026 + 0.0144 * r4, 1.4 + 9.6 * r4]
    : [0.002, 0.0035, 2];
  if (isEurocode(code) && fck > 50) {
    const q = ((90 - fck) / 100) ** 4;
    [cu, n] = [(2.6 + 35 * q) / 1000, 1.4 + 23.4 * q];
    c0 = Math.min((2 + 0.085 * (fck - 50) ** 0.53) / 1000, cu);
  }
  return { cu, c0, stress: (e) => (e <= 0 ? 0 : e >= c0 ? peak : peak * (1 - (1 - e / c0) ** n)) };
}

/**
 * The design resultant [N, Mx, My] (N and N·mm, about the concrete's centroid) of a section that fails with its neutral
 * axis at `share` of its depth along `angle` (from +y towards +x). Rings are [x, y] and bars [x, y, diameter], in mm.
 */
export function fibreResultant(material, rings, bars, angle, share) {
  const { code, fyk } = material;
  const law = concreteLaw(material);
  const american = isAmerican(code);
  const [fy, Es] = [american ? fyk : fyk / 1.15, code === "CBH-87" ? 210000 : 200000];
  const level = ([x, y]) => x * Math.sin(angle) + y * Math.cos(angle);
  const top = Math.max(...rings[0].map(level));
  const height = top - Math.min(...rings[0].map(level));
  const [x, d] = [share * height, top - Math.min(...bars.map(level))];

  const limits = [law.cu / x];
  if (!american && !isEurocode(code) && x < d) limits.push(0.01 / (d - x));
  if (!american && x > height) limits.push(law.c0 / (x - height * (1 - law.c0 / law.cu)));
  const curvature = Math.min(...limits);
  const strain = (point) => curvature * (x - top + level(point));

  const concrete = stripFibres(rings, angle, 6000);
  const inBars = bars.flatMap(([px, py, diameter]) => {
    const circle = Array.from({ length: 48 }, (_, i) => [
      px + (diameter / 2) * Math.cos((i * Math.PI) / 24),
      py + (diameter / 2) * Math.sin((i * Math.PI) / 24),
    ]);
    return american ? stripFibres([circle], angle, 40).map(([fx, fy, area]) => [fx, fy, -area]) : [];
  });
  const forces = [
    ...[...concrete, ...inBars].map((fibre) => [fibre[0], fibre[1], fibre[2] * law.stress(strain(fibre))]),
    ...bars.map((bar) => [bar[0], bar[1], (Math.PI / 4) * bar[2] ** 2 * Math.max(-fy, Math.min(fy, Es * strain(bar)))]),
  ];
  const total = (points, arm) => points.reduce((sum, point) => sum + point[2] * arm(point), 0);
  const [cx, cy] = [0, 1].map((axis) => total(concrete, (point) => point[axis]) / total(concrete, () => 1));
  // The balanced strain, which the 2005 edition lets ADN 420 round to 0.002.
  const balanced = code === "CIRSOC-201" && fyk <= 420 ? 0.002 : fyk / Es;
  const controlled = code === "CIRSOC-201" ? 0.005 : balanced + 0.003;
  const phi = american
    ? Math.min(0.9, Math.max(0.65, 0.65 + (0.25 * (curvature * (d - x) - balanced)) / (controlled - balanced)))
    : 1;
  return [() => 1, ([, py]) => py - cy, ([px]) => px - cx].map((arm) => phi * total(forces, arm));
}
