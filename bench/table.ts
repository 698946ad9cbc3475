export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');
export const series = (values: number[]): string => values.map(figure).join(' / ');

export function printTable(header: string[], rows: string[][]): void {
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}
