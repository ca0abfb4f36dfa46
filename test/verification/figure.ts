import { CATALOGUE } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/signature";
import { basis, rc } from "../support/call";

/**
 * A figure agrees when it is within 0.5 % or one in its last printed digit. One that does not has `why`, and `right`: what RC
 * must give, worked out apart from it.
 */
export const figure = (what, ours, printed, difference?) => ({ what, ours, printed, ...difference });

/** A result of each member of a sheet's example. */
export function example(name, { basis: spec, shared, members }, key, change = {}) {
  const known = signatureOf(CATALOGUE.find((definition) => definition.name === name)).map((slot) => slot.name);
  return members.map((member) => {
    const given = Object.entries({ ...shared, ...member }).filter(([argument]) => known.includes(argument));
    const args = {
      basis: basis(...Object.values(spec)),
      ...Object.fromEntries(given.map(([argument, value]) => [argument, value?.en ?? value])),
      ...change,
    };
    return { name: member.name.en ?? member.name, value: rc(name, args, key) };
  });
}

/** A figure for each member that has a printed value; `differences` is by the member's place. */
export const each = (what, ours, printed, differences = {}) =>
  printed.flatMap((value, i) =>
    value === null ? [] : [figure(`${ours[i].name}: ${what}`, ours[i].value, value, differences[i])],
  );

/** A further table of an example, as an example of its own. */
export function further(data, table) {
  const members = [];
  for (const [key, value] of Object.entries(data.shared)) {
    const [id, row, name] = key.split(".");
    if (id === table) (members[row] ??= {})[name] = value;
  }
  return { ...data, shared: {}, members };
}

export const scaled = (results, factor) => results.map(({ name, value }) => ({ name, value: factor * value }));

/** The same reason for several members, each with its own right value. */
export const differing = (places, why, right, tolerance?) =>
  Object.fromEntries(places.map((i) => [i, { why, right: right(i), tolerance }]));
