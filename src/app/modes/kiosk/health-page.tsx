// health.html: the health and faults that the exhibit last recorded in this browser.
import { render } from 'preact';
import { t } from '../../../i18n/i18n.ts';
import { chooseLanguage } from '../../language.ts';
import { FaultLog } from './fault-log.ts';
import { healthReport } from './health-report.tsx';

function show(): void {
  document.title = t('health');
  render(
    <>
      <h1>{t('health')}</h1>
      {healthReport(new FaultLog())}
    </>,
    document.querySelector('main')!,
  );
}

await chooseLanguage();
show();
addEventListener('storage', show);
