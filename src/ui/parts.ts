// The controls of the lab and the lessons. Each reads its value from the page, so that it stays right when a key or the panel changes it.
import { button, element } from './dom.ts';

export interface Part {
  readonly node: HTMLElement;
  /** Called at every frame while it shows, so it must be cheap when nothing has changed. */
  update(): void;
}

export function group(node: HTMLElement, ...children: (Part | HTMLElement)[]): Part {
  node.append(...children.map((child) => ('update' in child ? child.node : child)));
  return { node, update: () => children.forEach((child) => 'update' in child && child.update()) };
}

/** A part that is drawn again when its value changes. */
export function showing<Value>(node: HTMLElement, read: () => Value, show: (value: Value) => void): Part {
  let shown: Value | symbol = Symbol('nothing yet');
  return {
    node,
    update() {
      const value = read();
      if (value !== shown) show((shown = value));
    },
  };
}

export function choice<Value>(
  name: string,
  options: readonly (readonly [Value, string])[],
  read: () => Value,
  set: (value: Value) => void,
): Part {
  const buttons = options.map(([value, text]) => button(text, () => set(value)));
  return showing(
    element('div', { className: 'choice', role: 'group', ariaLabel: name }, ...buttons),
    read,
    (chosen) => buttons.forEach((key, n) => (key.ariaPressed = String(options[n][0] === chosen))),
  );
}

export function toggle(name: string, about: string, read: () => boolean, set: (isOn: boolean) => void): Part {
  const box = element('input', { type: 'checkbox', role: 'switch', ariaLabel: name });
  box.addEventListener('change', () => set(box.checked));
  const node = element(
    'label',
    { className: 'toggle' },
    element('span', {}, name, element('small', {}, about)),
    box,
  );
  return showing(node, read, (isOn) => (box.checked = isOn));
}

export const heading = (text: string): HTMLElement => element('h3', {}, text);
export const note = (text: string): HTMLElement => element('small', {}, text);

/** Parts that are hidden while the tracks of real fish play. */
export const ofScenario = (...children: (Part | HTMLElement)[]): Part =>
  group(element('div', { className: 'of-scenario' }), ...children);
