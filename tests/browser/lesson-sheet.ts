import type { Setting } from '../../src/content/lesson-settings.ts';
import type { LessonStep } from '../../src/content/lesson.ts';

export const phaseHeading = (page) => page.locator('#lesson h2').first().textContent();

export async function setControls(page, { controls }: LessonStep, settings: Setting[]) {
  for (const [n, { kind }] of controls.entries()) {
    const control = page.locator('#lesson').locator('input, .choice').nth(n);
    if (kind === 'switch') await control.setChecked(settings[n], { force: true });
    else if (kind === 'slider') await control.fill(String(settings[n]));
    else
      await control.getByRole('button', { name: `${settings[n]} fish`, exact: true }).click({ force: true });
  }
}
