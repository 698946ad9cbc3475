import type { DOMAttributes, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { LANGUAGES, type Language, currentLocale, figure, t } from '../../i18n/i18n.ts';
import type { Quantity } from '../../models/parameters.ts';
import { Button } from './button.tsx';

interface Field<Value> {
  readonly name: string;
  readonly about?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => unknown;
}

/** A row of buttons, of which one is pressed. */
export function Choice<Value>({
  name,
  options,
  value,
  onChange,
}: Field<Value> & { readonly options: readonly (readonly [Value, string])[] }): JSX.Element {
  return (
    <div class="choice" role="group" aria-label={name}>
      {options.map(([option, text]) => (
        <Button aria-pressed={option === value} onPress={() => onChange(option)}>
          {text}
        </Button>
      ))}
    </div>
  );
}

export const Toggle = ({ name, about, value, onChange }: Field<boolean>): JSX.Element => (
  <label class="toggle">
    <span>
      {name}
      <small>{about}</small>
    </span>
    <input
      type="checkbox"
      role="switch"
      aria-label={name}
      checked={value}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  </label>
);

/** A finger that has gone this many pixels sideways means to slide. */
const SLIDES_AFTER = 8;

/**
 * A browser moves a slider as soon as a finger lands on it, even if that finger then scrolls the list. These handlers
 * hold the change back until the finger slides or lifts.
 */
function useSliding(value: number, set: (value: number) => unknown): DOMAttributes<HTMLInputElement> {
  const touch = useRef<{ readonly x: number; held?: number }>(undefined);
  const release = (): void => {
    if (touch.current?.held !== undefined) set(touch.current.held);
    touch.current = undefined;
  };
  return {
    onPointerDown: ({ pointerType, clientX }) =>
      (touch.current = pointerType === 'mouse' ? undefined : { x: clientX }),
    onPointerMove: ({ clientX }) =>
      touch.current && Math.abs(clientX - touch.current.x) > SLIDES_AFTER && release(),
    onPointerUp: release,
    onPointerCancel: () => (touch.current = undefined),
    onInput({ currentTarget }) {
      if (!touch.current) return void set(currentTarget.valueAsNumber);
      touch.current.held = currentTarget.valueAsNumber;
      currentTarget.valueAsNumber = value;
    },
  };
}

/** The unit stands with the name, so that it reads well beside any value. */
export function Slider({
  name,
  about,
  unit,
  span: [least, most, step],
  value,
  onChange,
}: Field<number> & { readonly unit?: string; readonly span: Quantity['slider'] }): JSX.Element {
  // A value from a file may be past the usual end. The slider then keeps that length.
  const longest = useRef(most);
  longest.current = Math.max(longest.current, value);
  const set = (raw: number): unknown =>
    onChange(Math.max(least, Number((Math.round(raw / step) * step).toPrecision(10))));
  return (
    <label class="slider">
      <span>
        <span>
          {name} {unit && <i>({unit})</i>}
        </span>
        <output aria-live="off">{figure(value)}</output>
      </span>
      <input
        {...useSliding(value, set)}
        type="range"
        aria-label={name}
        aria-valuetext={unit ? `${figure(value)} (${unit})` : figure(value)}
        min={least}
        max={longest.current}
        step={step}
        value={value}
      />
      <small>{about}</small>
    </label>
  );
}

export const Swatch = ({
  colour,
  shape = 'dot',
}: {
  readonly colour: string;
  readonly shape?: 'dot' | 'arrow' | 'ramp';
}): JSX.Element => <span class={shape} style={{ background: colour }} />;

const OWN_NAMES: Record<Language, string> = { en: 'English', es: 'Español', fr: 'Français', de: 'Deutsch' };

/** A button for each language, under the name that its speakers give it. */
export const Languages = ({
  offered = LANGUAGES,
  onChange,
}: {
  readonly offered?: readonly Language[];
  readonly onChange: (language: Language) => unknown;
}): JSX.Element => (
  <div class="languages" role="group" aria-label={t('languages')}>
    {offered.map((lang) => (
      <Button lang={lang} aria-pressed={lang === currentLocale()} onPress={() => onChange(lang)}>
        {OWN_NAMES[lang]}
      </Button>
    ))}
  </div>
);
