export function digestOf(paths: readonly string[]): string;
