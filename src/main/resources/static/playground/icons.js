// @ts-check
// The icons of both pages, each a path in a square of 16.

const SVG = 'http://www.w3.org/2000/svg';

const PATHS = {
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  examples: 'M3.5 2.5h9v11h-9zM6 6h4M6 9h4',
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  open: 'M2 4v8.5h12v-7H8L6.5 3.5H2z',
  options: 'M2 5h12M2 11h12M10.5 3v4M5.5 9v4',
  swap: 'M3 5.5h10L10.5 3M13 10.5H3L5.5 13',
  terminal: 'M3 4.5L6.5 8 3 11.5M8.5 12H13',
  theme: 'M13.5 9.5a5.7 5.7 0 1 1-7-7 5 5 0 0 0 7 7z',
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', PATHS[name]);
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.ariaHidden = 'true';
  svg.append(path);
  return svg;
}

/** Gives each element of the page's markup the icon that its `data-icon` names. */
export function drawIcons() {
  for (const name of /** @type {Icon[]} */ (Object.keys(PATHS))) {
    document.querySelectorAll(`[data-icon=${name}]`).forEach((button) => button.prepend(icon(name)));
  }
}
