import { expect, test } from 'vitest';
import { setControls } from '../browser/lesson-sheet.ts';
import { browse } from '../browser/page.ts';
import { LESSONS, solutionOf } from '../support/lessons.ts';

const { open } = await browse();

test.for([...LESSONS.keys()])('the lesson %s can be played to its end', async (name) => {
  const { steps, limits } = LESSONS.get(name)!;
  const { page, press } = await open(`?lesson=${name}&quality=low`);
  for (const step of steps) {
    await press(step.choices[step.answer - 1].en);
    await page.waitForFunction('app.mode.gauges');
    await page.getByRole('heading', { name: 'Try it' }).waitFor();
    expect(await page.getByText(step.explanation.en!).count()).toBe(0);
    await setControls(page, step, solutionOf(step));
    await page.getByText(step.explanation.en!).waitFor({ timeout: 150_000 });
    await press('Next');
  }
  await page.getByText(`Predictions that held: ${steps.length} of ${steps.length}.`).waitFor();
  await page.getByText(limits.en!).waitFor();
});
