// Names as people type them.
import { text, type Text } from "../core/text";

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++)
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
    above = row;
  }
  return above[b.length];
}

export function didYouMean(typed: string, names: readonly string[]): Text {
  const distances = names.map((name) => editDistance(typed.toLowerCase(), name.toLowerCase()));
  const nearest = names[distances.indexOf(Math.min(...distances))];
  return text(`did you mean ${nearest}?`, `¿quiso decir ${nearest}?`);
}
