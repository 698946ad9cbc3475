// health.html: what the exhibit in this browser last wrote of itself.
import { say } from '../../words/words.ts';
import { chooseLanguage } from '../language.ts';
import { healthReport } from './health-report.ts';
import { Journal } from './journal.ts';

function show(): void {
  document.title = say('health');
  document.querySelector('main')!.replaceChildren(...healthReport(new Journal()));
}

await chooseLanguage();
show();
addEventListener('storage', show);
