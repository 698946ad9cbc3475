/** Adds an element for Preact to fill, so that it leaves the canvas and the page's messages alone. */
export const addLayer = (parent: HTMLElement, className: string): HTMLElement =>
  parent.appendChild(Object.assign(document.createElement('div'), { className }));
