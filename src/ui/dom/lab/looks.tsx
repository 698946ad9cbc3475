import type { JSX } from 'preact';
import { COLOURINGS, QUALITIES } from '../../../content/display-options.ts';
import { type MessageKey, t } from '../../../i18n/i18n.ts';
import type { ViewActions, ViewSettings } from '../../../input/controls.ts';
import { CAMERA_MODES } from '../../../render/cameras/cameras.ts';
import { Choice, Toggle } from '../fields.tsx';

const section = <Value extends string>(
  name: 'colouring' | 'cut' | 'camera' | 'quality',
  values: readonly Value[],
  value: Value,
  onChange: (value: Value) => void,
): JSX.Element => (
  <>
    <h3>{t(name)}</h3>
    <Choice
      name={t(name)}
      options={values.map((each) => [each, t(`${name}.${each}` as MessageKey)])}
      value={value}
      onChange={onChange}
    />
  </>
);

export function Looks({ view }: { readonly view: ViewActions }): JSX.Element {
  const { settings } = view;
  const setting = <Key extends 'colouring' | 'cut' | 'quality'>(
    key: Key,
    values: readonly ViewSettings[Key][],
  ): JSX.Element => section(key, values, settings[key], (value) => view.changeSettings({ [key]: value }));
  return (
    <>
      <Toggle
        name={t('mind')}
        about={t('mind.about')}
        value={view.showsMind}
        onChange={() => view.toggleMind()}
      />
      <Toggle
        name={t('look.trails')}
        about={t('look.trails.about')}
        value={settings.hasTrails}
        onChange={(hasTrails) => view.changeSettings({ hasTrails })}
      />
      {setting('colouring', COLOURINGS)}
      {setting('cut', ['none', 'upright', 'level'])}
      {section('camera', CAMERA_MODES, view.cameraMode, (mode) => view.setCameraMode(mode))}
      {setting('quality', ['auto', ...QUALITIES])}
    </>
  );
}
