import Papa from 'papaparse';

export const metricsHeader = (names: readonly string[]): string => `t,count,${names.join(',')}\n`;

/** A time without the noise of binary fractions: 0.3, and not 0.30000000000000004. */
export const tidyTime = (time: number): number => Number(time.toPrecision(14));

export function metricsRow(time: number, count: number, cells: readonly (number | undefined)[]): string {
  return `${tidyTime(time)},${count},${cells.join(',')}\n`;
}

/** For a table that has users' text in it. Text that a spreadsheet would take for a formula gets a ' before it. */
export function tableOf(header: readonly string[], rows: readonly (string | number | undefined)[][]): string {
  return `${Papa.unparse([header, ...rows], { newline: '\n', escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}
