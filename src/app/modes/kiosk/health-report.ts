import { type Word, figure, say, spoken } from '../../../i18n/i18n.ts';
import { element } from '../../../ui/dom.ts';
import type { Journal } from './fault-log.ts';

const dateOf = (time: number): string => new Date(time).toLocaleString(spoken());
const onOrOff = (isOn: boolean): string => say(isOn ? 'on' : 'off');

export function healthReport({ health, faults, isStored }: Journal): HTMLElement[] {
  const title = element('h1', {}, say('health'));
  if (!health) return [title, element('p', {}, say('health.none'))];
  const rows: [Word, string | undefined][] = [
    ['health.at', dateOf(health.at)],
    ['health.since', dateOf(health.since)],
    ['health.release', health.release],
    ['health.scene', health.scene],
    ['health.visits', health.visits.toLocaleString(spoken())],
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
      ` ${say(`fault.${kind}`)}${times > 1 ? ` (×${times})` : ''} `,
      element('small', {}, detail),
    ),
  );
  return [
    title,
    element(
      'dl',
      {},
      ...rows.flatMap(([name, value]) =>
        value ? [element('dt', {}, say(name)), element('dd', {}, value)] : [],
      ),
    ),
    element('h2', {}, say('health.faults')),
    entries.length > 0
      ? element('ul', { className: 'faults' }, ...entries)
      : element('p', {}, say('health.faults.none')),
  ];
}
