import type { JSX } from 'preact';
import { type MessageKey, currentLocale, figure, t } from '../../../i18n/i18n.ts';
import type { FaultLog } from './fault-log.ts';

const dateOf = (time: number): string => new Date(time).toLocaleString(currentLocale());
const onOrOff = (isOn: boolean): string => t(isOn ? 'on' : 'off');

export function healthReport({ health, faults, isStored }: FaultLog): JSX.Element {
  if (!health) return <p>{t('health.none')}</p>;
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
  const entries = faults.map(({ at, kind, detail, times }) => (
    <li>
      <time>{dateOf(at)}</time> {t(`fault.${kind}`)}
      {times > 1 && ` (×${times})`} <small>{detail}</small>
    </li>
  ));
  return (
    <>
      <dl>
        {rows.map(
          ([name, value]) =>
            value && (
              <div>
                <dt>{t(name)}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <h2>{t('health.faults')}</h2>
      {entries.length > 0 ? <ul class="faults">{entries}</ul> : <p>{t('health.faults.none')}</p>}
    </>
  );
}
