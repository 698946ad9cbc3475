/** HTML or SVG that is safe to put in a page as it is. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === 'object') return part.map(render).join('');
  if (typeof part === 'number') return String(Number(part.toFixed(1)));
  return (part || '').replaceAll(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** A template in which text stays text. A number is a length in pixels, and is rounded. */
export function markup(fixed: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(fixed.reduce((text, piece, n) => text + render(parts[n - 1]) + piece));
}
