/** Makes an element. Text among its children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(
  text: string,
  act: () => unknown,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  const made = element('button', { type: 'button', ...properties }, text);
  made.addEventListener('click', () => void act());
  return made;
}

export function swatch(background: string, className = 'dot'): HTMLElement {
  const made = element('span', { className });
  made.style.background = background;
  return made;
}

/** `repulsionRadius` becomes "Repulsion radius". */
export const inWords = (name: string): string =>
  name === 'dt'
    ? 'Time step'
    : name[0].toUpperCase() + name.slice(1).replaceAll(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const figure = (value: number, digits = 3): string => String(Number(value.toPrecision(digits)));
