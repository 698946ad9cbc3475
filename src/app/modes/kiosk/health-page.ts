// health.html: what the exhibit in this browser last wrote of itself.
import { say } from '../../../i18n/i18n.ts';
import { chooseLanguage } from '../../language.ts';
import { Journal } from './fault-log.ts';
import { healthReport } from './health-report.ts';

function show(): void {
  document.title = say('health');
  document.querySelector('main')!.replaceChildren(...healthReport(new Journal()));
}

await chooseLanguage();
show();
addEventListener('storage', show);
