// Numbers as figures show them, with real minus signs and superscripts. They read as the program's.

export const separator = "  ·  ";

/** @param {string} text */
export const withMinus = (text) => text.replaceAll("-", "−");

/** @type {(value: number, decimals: number) => string} */
export const fixed = (value, decimals) =>
  withMinus((Math.abs(value) < 0.5 * 10 ** -decimals ? 0 : value).toFixed(decimals));

/** @type {(base: number, exponent: number) => string} */
export const power = (base, exponent) =>
  base + [...String(exponent)].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("");

/** @type {(value: number, digits: number) => string} */
export function scientific(value, digits) {
  const [factor, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  return (factor === 1 ? "" : `${withMinus(String(factor))}×`) + power(10, exponent);
}

/** @type {(value: number, digits?: number) => string} */
export function short(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 10 ** digits);
  return isPlain ? withMinus(String(rounded)) : scientific(value, digits);
}

/** @type {(count: number, noun?: string) => string} */
export function counted(count, noun) {
  const digits = String(count);
  const grouped = digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, "\u00A0") : digits;
  return noun ? `${grouped} ${noun}${count === 1 ? "" : "s"}` : grouped;
}

/** @param {number} kappa */
export const kappaLabel = (kappa) =>
  kappa === 8 / 3 ? "8/3" : kappa === 16 / 3 ? "16/3" : short(kappa, 6);

/** @param {import("./results.js").Numbers} estimate a value and its standard error */
export function estimateLabel([value, error]) {
  if (Number.isNaN(error)) return fixed(value, 2);
  const decimals = error < 0.001 ? 4 : 3;
  return `${fixed(value, decimals)} ± ${fixed(error, decimals)}`;
}

/**
 * @type {(quantity: string, estimate: import("./results.js").Numbers | undefined,
 *   isSampling: boolean, exact: string) => string}
 */
export function resultHeadline(quantity, estimate, isSampling, exact) {
  const lacking = `${isSampling ? "Measuring" : "No fit for"} the ${quantity}`;
  return `${estimate ? `Measured ${quantity} ${estimateLabel(estimate)}` : lacking},  exact ${exact}`;
}

/** @type {(z: import("./results.js").Point, decimals: number) => string} */
export const pointLabel = ([x, y], decimals) =>
  `${fixed(x, decimals)} ${y < 0 ? "−" : "+"} ${fixed(Math.abs(y), decimals)}i`;

/** @type {(walk: string, most?: number) => string} */
export const walkLabel = (walk, most = 32) =>
  withMinus(walk.slice(0, most)) + (walk.length > most ? "…" : "");

/**
 * A Greek letter is a symbol, and stays as it is.
 * @param {string} text
 */
export const capitalised = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

/**
 * Core's messages are clauses.
 * @param {string} clause
 */
export const asSentence = (clause) => capitalised(clause).replace(/([^.])$/, "$1.");
