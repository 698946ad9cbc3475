// One HTML file that needs no other, and no script.
import patternStyle from '../../../../assets/patterns.css?raw';
import style from '../../../../assets/report.css?raw';
import { MODELS } from '../../../models/models.ts';
import type { Form } from '../experiment.ts';
import type { Finding, Reproduction } from '../reproduction.ts';
import { VERDICTS, saysNo, statementInWords } from '../verdict.ts';
import { Markup, markup } from './markup.ts';
import { plotsOf } from './plots.ts';
import { controlAnswer, countOf, tallyOf } from './tally.ts';

export const SHORT_FORM =
  'This is the short form: fewer seeds, shorter runs and the live settings. It catches a broken rule, and is no proof against the papers.';

function row({ claim, source, ours, control, verdict, reason }: Finding): Markup {
  const [kind] = Object.entries(VERDICTS).find(([, text]) => text === verdict)!;
  const answer = markup`<span class="${saysNo(claim.paper, control) ? 'no' : 'yes'}">${controlAnswer(claim, control)}</span>`;
  const runs = (count: number): string => (count === 1 ? '1\u00a0run' : `${count}\u00a0runs`);
  return markup`<tr><td>${claim.claim}${reason && markup`<small>${reason}</small>`}
<td>${statementInWords(claim.paper)}<small>${source}</small>
<td>${ours.words}<small>${runs(ours.runs)}</small>
<td>${answer}: ${control.words}<small>${claim.control.setting}; ${runs(control.runs)}</small>
<td class="${kind}">${verdict}\n`;
}

function table(heading: string, expected: string, findings: readonly Finding[]): Markup | false {
  return (
    findings.length > 0 &&
    markup`<h3>${heading}</h3>
<div class="wide"><table class="claims"><tr><th>Claim<th>${expected}<th>Ours<th>Does the control pass?<th>Verdict\n${findings.map(row)}</table></div>`
  );
}

function section(reproduction: Reproduction): Markup {
  const { paper, results, checks } = reproduction;
  const model = MODELS[paper.model];
  return markup`<h2>${model.title} <small>${model.paper}</small></h2>
<p>${paper.method}</p>
${table('What the paper states', 'Paper', results)}
${table('Our own checks, which the paper does not state', 'We expect', checks)}
<div class="plots">${plotsOf(reproduction)}</div>\n`;
}

function overview(reproductions: readonly Reproduction[]): Markup {
  const rows = reproductions.map(({ paper, results, checks }) => {
    const { agreeing, missed, neither } = countOf(results);
    const model = MODELS[paper.model];
    return markup`<tr><td>${model.title} <small>${model.paper}</small><td>${agreeing}<td>${missed}<td>${neither}<td>${
      checks.length > 0 ? `${countOf(checks).agreeing} of ${checks.length}` : 'none'
    }\n`;
  });
  return markup`<div class="wide"><table><tr><th>Results of the paper<th class="agrees">Agree<th class="knownMiss">Not reproduced<th class="incomparable">Cannot be compared<th>Our own checks that hold\n${rows}</table></div>`;
}

export function reportOf(reproductions: readonly Reproduction[], form: Form): string {
  const [ofResults, ...rest] = tallyOf(reproductions);
  return markup`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Baitball against the papers</title><style>${new Markup(style + patternStyle)}</style>
<h1>Baitball against the papers</h1>
${form === 'quick' && markup`<p class="warning">${SHORT_FORM}</p>`}
<p><strong>${ofResults}</strong><br>${rest.join(' ')}</p>
${overview(reproductions)}
<ul>
<li>A <b>figure</b> passes within 10% of the paper’s, or within three combined standard errors if that is wider. A <b>pattern</b> passes when most seeds show it. A <b>bound</b> must hold as it stands. Errors are standard errors over seeds.
<li>Each claim has a <b>control</b>: the same test in a setting where the claim is false. A claim agrees only if it passes and its control does not.
<li>A result that <b>cannot be compared</b> counts neither as agreeing nor as a miss. The reason is under its name.
</ul>
${reproductions.map(section)}</html>\n`.text;
}
