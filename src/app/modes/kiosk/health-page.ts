// health.html: the health and faults that the exhibit last recorded in this browser.
import { t } from '../../../i18n/i18n.ts';
import { chooseLanguage } from '../../language.ts';
import { FaultLog } from './fault-log.ts';
import { healthReport } from './health-report.ts';

function show(): void {
  document.title = t('health');
  document.querySelector('main')!.replaceChildren(...healthReport(new FaultLog()));
}

await chooseLanguage();
show();
addEventListener('storage', show);
