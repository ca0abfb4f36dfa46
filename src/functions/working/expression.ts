// A printed formula as a tree, to evaluate it and to set it as mathematics.
import { POWERS, tokensOf } from "./notation";

export type Expression =
  | { type: "number" | "symbol"; text: string }
  /** A number with its unit, or a whole term with the unit of an empirical formula. */
  | { type: "quantity"; of: Expression; unit: string }
  | { type: "brackets" | "root" | "negative"; of: Expression }
  | { type: "call"; name: string; of: Expression[] }
  | { type: "+" | "−" | "·" | "/" | "^"; left: Expression; right: Expression };

/** Undefined for a text that is not a formula, such as the words of a look-up. */
export function parseExpression(written: string): Expression | undefined {
  const tokens = tokensOf(written);
  let at = 0;
  const state = { isSound: true };
  const take = <Sign extends string>(...signs: Sign[]): Sign | undefined => {
    const sign = signs.find((each) => each === tokens.at(at)?.text);
    if (sign) at++;
    return sign;
  };
  const closed = <T>(inside: T): T => {
    if (!take(")")) state.isSound = false;
    return inside;
  };

  function atom(): Expression {
    if (take("(")) return { type: "brackets", of: closed(sum()) };
    if (take("−")) return { type: "negative", of: quantity() };
    if (take("√")) return { type: "root", of: atom() };
    const { type, text } = tokens.at(at++) ?? { type: "sign", text: "" };
    if (type === "number" || type === "symbol") return { type, text };
    if (type !== "function") state.isSound = false;
    const of: Expression[] = [];
    while (state.isSound && take(of.length ? ";" : "(")) of.push(sum());
    return closed({ type: "call", name: text, of });
  }

  function power(): Expression {
    const left = atom();
    const raised = POWERS[tokens.at(at)?.text ?? ""];
    if (!raised) return take("^") ? { type: "^", left, right: atom() } : left;
    at++;
    return { type: "^", left, right: { type: "number", text: String(raised) } };
  }

  const withUnit = (of: Expression): Expression =>
    tokens.at(at)?.type === "unit" ? { type: "quantity", of, unit: tokens[at++].text } : of;

  function quantity(): Expression {
    const of = power();
    return of.type === "number" ? withUnit(of) : of;
  }

  function product(): Expression {
    let left = withUnit(quantity());
    for (let type; (type = take("·", "/"));) left = withUnit({ type, left, right: quantity() });
    return left;
  }

  function sum(): Expression {
    let left = product();
    for (let type; (type = take("+", "−"));) left = { type, left, right: product() };
    return left;
  }

  const whole = sum();
  return state.isSound && at === tokens.length ? whole : undefined;
}
