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
  made.addEventListener('click', ({ detail }) => {
    // After a click with the mouse, Space should pause and not press the button again.
    if (detail > 0) made.blur();
    void act();
  });
  return made;
}

export function swatch(background: string, className = 'dot'): HTMLElement {
  const made = element('span', { className });
  made.style.background = background;
  return made;
}
