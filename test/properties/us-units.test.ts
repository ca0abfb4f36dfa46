// The same member in kN and in kip. Both have one stock and one set of round sizes, so only the units differ.
import { METRIC } from "../../src/core/bars/trade";
import { Argument } from "../../src/functions/adapter/argument";
import { calculateWith } from "../../src/functions/adapter/evaluate";
import { BASIS } from "../../src/functions/basis";
import { CATALOGUE } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/signature";
import { CIRSOC, EHE, basis } from "../support/call";

const [KIP, FT, LB] = [1 / 4.4482216152605, 1 / 0.3048, 1 / 0.45359237];
const IN = 1 / 2.54;

/** One unit of the kN system under kip, written out again. */
const SCALE = {
  ...{ force: KIP, moment: KIP * FT, lineLoad: KIP / FT, momentPerLength: KIP, rigidity: KIP * FT ** 2 },
  ...{ areaLoad: (1000 * KIP) / FT ** 2, volumeLoad: (1000 * KIP) / FT ** 3, stress: (100 * KIP) / IN ** 2 },
  ...{ size: IN, area: IN ** 2, modulus: IN ** 3, inertia: IN ** 4, areaPerLength: IN ** 2 / FT, fine: IN / 10 },
  ...{ span: FT, planArea: FT ** 2, volume: FT ** 3, planInertia: FT ** 4, curvature: 0.0254 },
  ...{ mass: LB, surfaceMass: LB / FT ** 2, density: LB / FT ** 3 },
};

const scaled = (value, kindAt, by) => {
  const one = (cell, i) => (typeof cell === "number" ? cell * (SCALE[kindAt(i)] ?? 1) ** by : cell);
  return Array.isArray(value) ? value.map((row) => row.map(one)) : one(value, 0);
};

function results(definition, text, key, by) {
  const own = { ...BASIS.read(text, {}), stock: undefined, trade: METRIC };
  const args = signatureOf(definition).map((slot) => {
    if (slot.name === "basis") return new Argument({ ...slot, parameter: { read: () => own } }, text);
    const { kind, columns } = slot.parameter;
    const given = slot.name === "show" ? key : definition.example[slot.name];
    const withUnit = typeof given === "string" ? given.replace(/(Ø\d+\/\d+)/g, "$1cm") : given;
    return new Argument(
      slot,
      scaled(withUnit, (i) => columns?.[i] ?? kind, by),
    );
  });
  const calculation = calculateWith(definition, args);
  for (;;) {
    const { done, value } = calculation.next();
    if (done) return value;
  }
}

/** Under kip a bare spacing is in inches, so a metric one says its unit. */
const inWords = (cell) => cell.code ?? (typeof cell === "string" ? cell.replace(/(\/[\d.]+)cm/g, "$1") : cell);

const measured = CATALOGUE.filter(({ takesBasis, takesShow, name }) => takesBasis && takesShow && name !== "ABOUT");

it.each(measured.map((definition) => [definition.name, definition]))("%s is the same under kip", (_, definition) => {
  const kindOf = (key) => definition.results[key][0].kind;
  const keys = Object.keys(definition.results).filter((key) => kindOf(key) !== "text");
  const singles = keys.filter((key) => !Array.isArray(kindOf(key)));
  const asked = [
    ...(singles.length ? [[[singles], singles.map(kindOf)]] : []),
    ...keys.filter((key) => !singles.includes(key)).map((key) => [key, kindOf(key)]),
  ];
  for (const [metric, inKips] of [
    [EHE, basis("EHE-08", "kip", "25 MPa", "500 MPa")],
    [CIRSOC, basis("CIRSOC-201", "kip", "25 MPa", "420 MPa")],
  ]) {
    for (const [show, kinds] of asked) {
      const expected = results(definition, metric, show, 0).flat();
      const found = scaled(results(definition, inKips, show, 1), (i) => kinds[i], -1).flat();
      const differs = (cell, i) =>
        typeof cell === "number"
          ? !(Math.abs(cell - expected[i]) <= 1e-6 * Math.abs(cell) + 1e-6)
          : inWords(cell) !== inWords(expected[i]);
      expect(
        found.flatMap((cell, i) => (differs(cell, i) ? [[show.flat?.()[i] ?? show, cell, expected[i]]] : [])),
      ).toEqual([]);
    }
  }
});
