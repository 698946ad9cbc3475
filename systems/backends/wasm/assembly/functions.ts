// JavaScript engines differ in the last bit of these functions. Compiled here, they are the same everywhere.
import { Search_operands } from './columns';

export function sin(angle: f64): f64 {
  return Math.sin(angle);
}

export function cos(angle: f64): f64 {
  return Math.cos(angle);
}

export function cbrt(value: f64): f64 {
  return Math.cbrt(value);
}

export function takeLog(): void {
  store<f64>(Search_operands, Math.log(load<f64>(Search_operands)));
}

export function takeExp(): void {
  store<f64>(Search_operands, Math.exp(load<f64>(Search_operands)));
}

export function takeCosSin(): void {
  const angle = load<f64>(Search_operands);
  store<f64>(Search_operands, Math.cos(angle));
  store<f64>(Search_operands, Math.sin(angle), 8);
}
