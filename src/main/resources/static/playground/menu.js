// @ts-check
// A button with a list of actions. Unlike a select, it does nothing until one of them is pressed.

import { element } from './dom.js';
import { icon } from './icons.js';

/** @import { Icon } from './icons.js' */
/** @typedef {{ label: string, run: () => unknown }} Action */

const GAP = 4;

/**
 * @param {{ id: string, icon: Icon, caption: string }} look
 * @param {Action[]} actions
 */
export function menu({ id, icon: name, caption }, actions) {
  const list = element('div', { id: `${id}-menu`, className: 'menu', popover: 'auto' });
  const items = actions.map(({ label, run }, index) => {
    const onclick = () => {
      list.hidePopover();
      run();
    };
    return element('button', { type: 'button', autofocus: index === 0, onclick }, label);
  });
  list.append(...items);

  const words = element('span', { className: 'caption' }, caption);
  const opener = element(
    'button',
    { id, type: 'button', title: caption, popoverTargetElement: list },
    icon(name),
    words,
  );
  list.addEventListener('beforetoggle', () => {
    const { bottom, right } = opener.getBoundingClientRect();
    list.style.top = `${scrollY + bottom + GAP}px`;
    list.style.right = `${document.documentElement.clientWidth - right}px`;
  });
  list.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    items.at((items.findIndex((item) => item === event.target) + step) % items.length)?.focus();
  });
  return element('span', {}, opener, list);
}
