// One HTML file that needs no other, and no script.
import patternStyle from '../../../assets/patterns.css?raw';
import style from '../../../assets/report.css?raw';
import { MODELS } from '../../models/models.ts';
import type { Form } from '../experiment.ts';
import type { Finding, Reproduction } from '../reproduction.ts';
import { VERDICTS, type Verdict } from '../verdict.ts';
import { Markup, markup } from './markup.ts';
import { plotsOf } from './plots.ts';

export const SHORT_FORM =
  'This is the short form: fewer seeds, shorter runs and the live settings. It catches a broken rule, and is no proof against the papers.';

export function tallyOf(reproductions: readonly Reproduction[]): string {
  const findings = reproductions.flatMap((reproduction) => reproduction.findings);
  const count = (verdict: Verdict): number =>
    findings.filter((finding) => finding.verdict === verdict).length;
  const misses = `Known misses: ${count(VERDICTS.knownMiss)}. New misses: ${count(VERDICTS.newMiss)}.`;
  return `${count(VERDICTS.agrees)} of ${findings.length} claims agree. ${misses}`;
}

function row({ claim, words, runs, verdict }: Finding): Markup {
  const [kind] = Object.entries(VERDICTS).find(([, text]) => text === verdict)!;
  const reason = verdict === VERDICTS.knownMiss && markup`<small>${claim.knownMiss}</small>`;
  return markup`<tr><td>${claim.claim}${reason}<td>${words.paper}<td>${words.ours}<td>${runs}<td class="${kind}">${verdict}\n`;
}

function section(reproduction: Reproduction): Markup {
  const { paper, findings } = reproduction;
  const model = MODELS[paper.model];
  return markup`<h2>${model.title} <small>${model.paper}</small></h2>
<p>${paper.method}</p>
<div class="wide"><table><tr><th>Claim<th>Paper<th>Ours<th>Runs<th>Verdict\n${findings.map(row)}</table></div>
<div class="plots">${plotsOf(reproduction)}</div>\n`;
}

export function reportOf(reproductions: readonly Reproduction[], form: Form): string {
  return markup`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Baitball against the papers</title><style>${new Markup(style + patternStyle)}</style>
<h1>Baitball against the papers</h1>
${form === 'quick' && markup`<p class="warning">${SHORT_FORM}</p>`}
<p><strong>${tallyOf(reproductions)}</strong></p>
<p>A figure agrees when it is within 10% of the paper’s, or within three combined standard errors if that is wider. A pattern agrees when most seeds show it. A bound must hold as it stands. Errors are standard errors over seeds.</p>
${reproductions.map(section)}</html>\n`.text;
}
