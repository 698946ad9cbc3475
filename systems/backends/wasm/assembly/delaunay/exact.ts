// Determinants without rounding, for the few signs that doubles cannot settle.
//
// A number is an expansion (Shewchuk 1997): a sum of doubles that share no bit, smallest first, none of them zero.
// Products of five float32 differences span under 1,400 bits, which bounds the terms of one.
import { Mesh_exact } from '../columns';

/** A register is a count of terms, and then the terms. */
const REGISTER_BYTES: usize = 8 * 1536;
/** The first twelve registers hold four rows of x, y and z. */
const MINOR = 12;
const VOLUME = 13;
const LIFT = 14;
const TOTAL = 15;
/** 2²⁷ + 1, which splits a double into halves whose products are exact. */
const SPLITTER: f64 = 134217729;

function register(index: i32): usize {
  return Mesh_exact + usize(index) * REGISTER_BYTES;
}

function cleared(index: i32): usize {
  store<i32>(register(index), 0);
  return register(index);
}

function term(number: usize, index: i32): f64 {
  return load<f64>(number + (usize(index) << 3), 8);
}

function add(number: usize, value: f64): void {
  if (value === 0) return;
  let kept = 0;
  for (let index = 0, count = load<i32>(number); index < count; index++) {
    const other = term(number, index);
    const sum = value + other;
    const taken = sum - value;
    const lost = value - (sum - taken) + (other - taken);
    if (lost !== 0) store<f64>(number + (usize(kept++) << 3), lost, 8);
    value = sum;
  }
  if (value !== 0) store<f64>(number + (usize(kept++) << 3), value, 8);
  store<i32>(number, kept);
}

function upperHalf(value: f64): f64 {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** number += sign · left · right */
function addProduct(number: usize, sign: f64, left: usize, right: usize): void {
  for (let i = 0; i < load<i32>(left); i++) {
    const a = sign * term(left, i);
    const aHigh = upperHalf(a);
    const aLow = a - aHigh;
    for (let j = 0; j < load<i32>(right); j++) {
      const b = term(right, j);
      const bHigh = upperHalf(b);
      const bLow = b - bHigh;
      const product = a * b;
      add(number, aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow));
      add(number, product);
    }
  }
}

function signOf(number: usize): i32 {
  const count = load<i32>(number);
  if (count === 0) return 0;
  return term(number, count - 1) > 0 ? 1 : -1;
}

function cell(row: i32, axis: i32): usize {
  return register(3 * row + (axis % 3));
}

/** Sets a row to the offset of a point from `origin`. Both are addresses of three float32s. */
function setRow(row: i32, point: usize, origin: usize): void {
  for (let axis = 0; axis < 3; axis++) {
    const number = cleared(3 * row + axis);
    add(number, load<f32>(point + (usize(axis) << 2)));
    add(number, -load<f32>(origin + (usize(axis) << 2)));
  }
}

/** One component of the cross product of two rows. */
function minor(first: i32, second: i32, axis: i32): usize {
  const number = cleared(MINOR);
  addProduct(number, 1, cell(first, axis + 1), cell(second, axis + 2));
  addProduct(number, -1, cell(first, axis + 2), cell(second, axis + 1));
  return number;
}

function volume(first: i32, second: i32, third: i32): usize {
  const number = cleared(VOLUME);
  for (let axis = 0; axis < 3; axis++) addProduct(number, 1, cell(first, axis), minor(second, third, axis));
  return number;
}

export function areCollinear(a: usize, b: usize, c: usize): bool {
  setRow(0, b, a);
  setRow(1, c, a);
  return signOf(minor(0, 1, 0)) === 0 && signOf(minor(0, 1, 1)) === 0 && signOf(minor(0, 1, 2)) === 0;
}

export function exactOrientation(a: usize, b: usize, c: usize, d: usize): i32 {
  setRow(0, b, a);
  setRow(1, c, a);
  setRow(2, d, a);
  return signOf(volume(0, 1, 2));
}

export function exactlyInSphere(a: usize, b: usize, c: usize, d: usize, point: usize): bool {
  setRow(0, a, point);
  setRow(1, b, point);
  setRow(2, c, point);
  setRow(3, d, point);
  const total = cleared(TOTAL);
  for (let row = 0; row < 4; row++) {
    const lift = cleared(LIFT);
    for (let axis = 0; axis < 3; axis++) addProduct(lift, 1, cell(row, axis), cell(row, axis));
    addProduct(total, row & 1 ? -1 : 1, lift, volume((row + 1) & 3, (row + 2) & 3, (row + 3) & 3));
  }
  return signOf(total) > 0;
}
