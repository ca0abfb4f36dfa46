// Seeded sections and loads, the awkward ones included, for the tests and for the long check of the benchmark.
import { alongFaces } from "../../src/core/bars/pattern";
import { CODES } from "../../src/core/codes";
import { FailurePlanes } from "../../src/core/sections/failure-planes";
import { centred, outlineOf } from "../../src/core/sections/polygon";
import { SHAPES } from "../../src/core/sections/shapes";
import { Surface } from "../../src/core/sections/surface";
import { fibreResultant, isAmerican, isEurocode } from "./fibres";

function randomCase(random) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const size = (low, high) => 10 * Math.round((low + random() * (high - low)) / 10);
  const code = pick(...CODES);
  const american = isAmerican(code.name);
  const material = {
    code: code.name,
    fck: pick(15, 25, 35, 50, ...(code.name === "EHE-08" || isEurocode(code.name) ? [60, 75, 90] : [])),
    fyk: pick(american ? 420 : 400, 500),
  };
  const rings = pick(
    () => SHAPES.rectangle.rings(130, 1500),
    () => SHAPES.rectangle.rings(size(200, 900), size(200, 900)),
    () => SHAPES.circle.rings(size(250, 1200)),
    () => SHAPES.T.rings(size(600, 1500), size(400, 900), size(200, 350), size(130, 200)),
    () => SHAPES.L.rings(size(500, 2500), size(500, 2500), size(130, 300)),
    () => SHAPES.C.rings(size(1200, 3000), size(1000, 5000), size(130, 300)),
    () => SHAPES.box.rings(size(800, 3000), size(800, 3000), size(130, 300)),
  )();
  const outline = outlineOf(rings);
  const all = alongFaces(outline, { count: 1, diameter: pick(10, 16, 25), spacing: pick(150, 300, 900) }, 25);
  const kept = pick(1, 1, 0.6, 0.25);
  const section = centred(
    outline,
    all.filter((_, i) => i === 0 || random() < kept),
  );
  const law = code.section.law(code.materials.derive({ ...material, g: 10 }), "column");
  const surface = new Surface(section, law);

  const part = () =>
    pick(0, (random() - 0.5) * 10 ** (-8 * random()), ...Array.from({ length: 5 }, () => 2 * random() - 1));
  const N = surface.N_rd;
  let load = { N: 1.3 * N * part(), Mx: 0.2 * N * outline.height * part(), My: 0.2 * N * outline.width * part() };
  if (random() < 0.25) {
    // Aimed at a failure plane, which reaches the poles and the φ transition far more often than chance would.
    const planes = new FailurePlanes(section, law);
    const angle = pick(0, Math.PI / 2, 7 * random(), 7 * random());
    planes.face(Math.sin(angle), Math.cos(angle));
    const { N, Mv, Mu } = planes.moveTo(
      pick(planes.firstPlane + random() * (3 - planes.firstPlane), planes.planeOfElongation(0.002 + 0.003 * random())),
    );
    load = { N, Mx: Mv * Math.cos(angle) - Mu * Math.sin(angle), My: Mv * Math.sin(angle) + Mu * Math.cos(angle) };
  }
  return { material, section, surface, load };
}

/** Solves `count` cases, and sets every `sampled`-th section against the fibre model. */
export function checkRandomSections(count, sampled, seed = 1) {
  const random = () => (seed = (seed * 1664525 + 1013904223) % 2 ** 32) / 2 ** 32;
  const found = { unsolved: 0, residual: 0, compared: 0, difference: 0 };
  for (let i = 0; i < count; i++) {
    const { material, section, surface, load } = randomCase(random);
    try {
      found.residual = Math.max(found.residual, surface.check(load).residual);
      if (i % sampled) continue;
      const rings = section.rings.map((ring) => ring.map(({ x, y }) => [x, y]));
      const bars = section.bars.map(({ x, y, diameter }) => [x, y, diameter]);
      const [N, Mx, My] = fibreResultant(material, rings, bars, 7 * random(), 0.1 + 1.4 * random());
      const expected = isAmerican(material.code) ? Math.max(1, N / surface.N_rd) : 1;
      found.difference = Math.max(found.difference, Math.abs(surface.check({ N, Mx, My }).ratio / expected - 1));
      found.compared++;
    } catch {
      found.unsolved++;
    }
  }
  return found;
}
