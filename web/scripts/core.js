// Calls into the WebAssembly module. web/bindings/call.h describes the other side.

/** @import {Results} from "./results.js" */

/** @type {WebAssembly.Module} */
let compiled;
/** @type {WebAssembly.Exports} */
let exported;
/** @type {Record<string, any>[]} */
let givens = [];
/** @type {Record<string, any>} */
let result = {};
/** @type {(result: any) => void} */
let report = () => {};

const decoder = new TextDecoder();
const encoder = new TextEncoder();
const memory = () => /** @type {WebAssembly.Memory} */ (exported.memory).buffer;

/** @param {number} address */
function textAt(address) {
  const bytes = new Uint8Array(memory(), address >>> 0);
  return decoder.decode(bytes.subarray(0, bytes.indexOf(0)));
}

/** @type {(address: number, count: number) => Float64Array} */
const numbersAt = (address, count) => new Float64Array(memory(), address >>> 0, count);

/** @type {Map<number, string>} */
const names = new Map();

/**
 * Names are constants of the module, so each is decoded once.
 * @param {number} address
 */
function nameAt(address) {
  if (!names.has(address)) names.set(address, textAt(address));
  return /** @type {string} */ (names.get(address));
}

/** @param {number} nameAddress */
function argument(nameAddress) {
  const name = nameAt(nameAddress);
  return givens.findLast((given) => name in given)?.[name];
}

/** @type {Record<string, (name: number, value: number, count: number) => unknown>} */
const host = {
  host_numbers(name, to) {
    const value = argument(name) ?? [];
    const row =
      value instanceof Float64Array ? value : Array.isArray(value) ? value.flat(2) : [value];
    if (to) numbersAt(to, row.length).set(row);
    return row.length;
  },
  host_text(name, to) {
    const bytes = encoder.encode(String(argument(name) ?? ""));
    if (to) new Uint8Array(memory(), to >>> 0).set(bytes);
    return bytes.length;
  },
  host_give_number: (name, value) => (result[nameAt(name)] = value),
  host_give_text: (name, text) => (result[nameAt(name)] = textAt(text)),
  host_give_numbers: (name, at, count) => (result[nameAt(name)] = numbersAt(at, count).slice()),
  host_append_numbers: (name, at, count) =>
    (result[nameAt(name)] ??= []).push(numbersAt(at, count).slice()),
  host_report() {
    report(result);
    result = {};
  },
  host_fail(message) {
    throw new Error(textAt(message));
  },
};

/** The C library asks for a clock and for files. It needs neither, so each call does nothing. */
const system = new Proxy({}, { get: () => () => 0 });

/** @param {WebAssembly.Module} module */
export function startCore(module) {
  compiled = module;
  const imports = { env: host, wasi_snapshot_preview1: system };
  exported = new WebAssembly.Instance(module, imports).exports;
  /** @type {() => void} */ (exported._initialize)();
}

/**
 * Sets who gets the early results of a long call.
 * @param {typeof report} listener
 */
export function onReport(listener) {
  report = listener;
}

/**
 * Throws an Error with the message of any exception in C++. No destructor has run by then, so the
 * module starts afresh, and has lost what it held.
 * @template {keyof Results} Name
 * @param {Name} name
 * @param {...object} named the arguments; of two with one name, the later counts
 * @returns {Results[Name]}
 */
export function call(name, ...named) {
  givens = named;
  result = {};
  try {
    /** @type {() => void} */ (exported[name])();
  } catch (error) {
    startCore(compiled);
    throw error;
  } finally {
    givens = [];
  }
  return /** @type {Results[Name]} */ (result);
}
