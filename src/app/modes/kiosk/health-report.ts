import { type MessageKey, figure, t, currentLocale } from '../../../i18n/i18n.ts';
import { element } from '../../../ui/dom.ts';
import type { FaultLog } from './fault-log.ts';

const dateOf = (time: number): string => new Date(time).toLocaleString(currentLocale());
const onOrOff = (isOn: boolean): string => t(isOn ? 'on' : 'off');

export function healthReport({ health, faults, isStored }: FaultLog): HTMLElement[] {
  const title = element('h1', {}, t('health'));
  if (!health) return [title, element('p', {}, t('health.none'))];
  const rows: [MessageKey, string | undefined][] = [
    ['health.at', dateOf(health.at)],
    ['health.since', dateOf(health.since)],
    ['health.release', health.release],
    ['health.scene', health.scene],
    ['health.visits', health.visits.toLocaleString(currentLocale())],
    ['health.pace', figure(health.pace, 2)],
    ['health.frames', figure(health.frames, 2)],
    ['health.heap', health.heap === undefined ? undefined : figure(health.heap)],
    ['health.offline', onOrOff(health.offline)],
    ['health.storage', onOrOff(isStored)],
  ];
  const entries = faults.map(({ at, kind, detail, times }) =>
    element(
      'li',
      {},
      element('time', {}, dateOf(at)),
      ` ${t(`fault.${kind}`)}${times > 1 ? ` (×${times})` : ''} `,
      element('small', {}, detail),
    ),
  );
  return [
    title,
    element(
      'dl',
      {},
      ...rows.flatMap(([name, value]) =>
        value ? [element('dt', {}, t(name)), element('dd', {}, value)] : [],
      ),
    ),
    element('h2', {}, t('health.faults')),
    entries.length > 0
      ? element('ul', { className: 'faults' }, ...entries)
      : element('p', {}, t('health.faults.none')),
  ];
}
