// Labels the school that the camera is near: in the scene, and for a screen reader.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { fishOf } from '../render/cameras/subject.ts';
import { EDGE } from '../render/extract/focus.ts';
import type { PlacedSchool } from '../scenario/scenario.ts';
import { type LabelText, labelTextOf } from '../ui/label-text.ts';
import type { LabelContext, LabelView } from './label-view.ts';

/** The camera is near a school within this gap from its edge: so many of its radii or, if that is more, of its body lengths. */
const NEAR = { radii: 2.5, bodyLengths: 20 };
/** A label that is up stays until the gap is this many times as wide. */
const LINGER = 1.3;

export class SchoolLabels {
  readonly node = Object.assign(document.createElement('p'), {
    className: 'unseen school-label',
    ariaLive: 'polite',
  });
  /** The school that is labelled, and what its label says. */
  private current?: { readonly place: number; readonly text: LabelText };
  private view?: LabelView;
  private isLoading = false;

  /** Called before the scene is drawn. With no `schools`, nothing is labelled. */
  update(context: LabelContext, schools: readonly PlacedSchool[] = []): void {
    const place = schools.length > 0 ? this.nearest(context) : undefined;
    const text = place === undefined ? undefined : labelTextOf(schools[place]);
    const spoken = text ? `${text.title}. ${text.rule} ${text.credit}` : '';
    if (spoken !== this.node.textContent || place !== this.current?.place) {
      this.node.textContent = spoken;
      this.current = text && { place: place!, text };
    }
    if (text) this.load();
    this.view?.update(context, this.current?.text, place);
  }

  /** Called once the scene has been drawn. */
  draw(): void {
    this.view?.draw();
  }

  /** The place of the nearest school that is near and in the picture. The chosen one comes first. */
  private nearest({ renderer, flight, frame, sceneInfo }: LabelContext): number | undefined {
    const lens = renderer.display.lens(flight);
    const near = frame.schools.flatMap(({ count, focus }, place) => {
      const offset = new Vector3(...fishOf(frame, sceneInfo, place).centre).subtractInPlace(flight.position);
      const gap = offset.length() - EDGE * focus.radius;
      const limit = Math.max(
        NEAR.radii * focus.radius,
        NEAR.bodyLengths * sceneInfo.schools[place].bodyLength,
      );
      // In a room the label is to one side, so it must not go when the viewer turns to read it.
      const isSeen = gap < 0 || !renderer.display.isFlat || lens.shows(offset);
      return count > 0 && isSeen && gap < limit * (place === this.current?.place ? LINGER : 1)
        ? [{ place, gap }]
        : [];
    });
    return (
      near.find(({ place }) => place === sceneInfo.chosen) ?? near.toSorted((a, b) => a.gap - b.gap).at(0)
    )?.place;
  }

  /** If the code cannot be fetched, the label is only spoken. */
  private load(): void {
    if (this.isLoading) return;
    this.isLoading = true;
    Promise.all([import('./label-view.ts'), document.fonts.ready]).then(
      ([{ LabelView }]) => (this.view = new LabelView()),
      console.warn,
    );
  }
}
