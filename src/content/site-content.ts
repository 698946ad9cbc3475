// What `serve` and `export` build into the page: an exhibit, and lessons of the user's own.
import type { Exhibit } from './exhibit.ts';
import type { Lesson } from './lesson.ts';

export interface SiteContent {
  readonly exhibit?: Exhibit;
  readonly lessons?: readonly (readonly [name: string, lesson: Lesson])[];
  /** Where other machines can reach a server that listens on every interface. With no network, it is empty. */
  readonly addresses?: readonly string[];
}

const ID = 'programme';

/** Puts the content in the page as JSON. Every `<` is escaped, so that no text can close the script element. */
export function embed(html: string, siteContent: SiteContent): string {
  const json = JSON.stringify(siteContent).replaceAll('<', '\\u003c');
  return html.replace('</head>', () => `<script id="${ID}" type="application/json">${json}</script></head>`);
}

export const embedded = (): SiteContent =>
  JSON.parse(document.getElementById(ID)?.textContent ?? '{}') as SiteContent;
