// @ts-check
// The row above a source editor: which open file it shows, and which of them the service reads.

import { counted, element, fileChoice } from './dom.js';

/** @import { Project } from './project.js' */

export class FileBar {
  #shown;
  #entry;
  element;

  /**
   * @param {string} id
   * @param {HTMLElement} actions
   * @param {{ onShow: (path: string) => void, onEntry: (path: string | undefined) => void }} listeners
   */
  constructor(id, actions, { onShow, onEntry }) {
    const shown = (this.#shown = element('select', { id: `${id}-file`, className: 'quiet path' }));
    const entry = (this.#entry = element('select', { id: `${id}-entry`, className: 'quiet entry' }));
    shown.ariaLabel = shown.title = 'The file in the editor';
    entry.ariaLabel = entry.title = 'The files whose types are read';
    shown.addEventListener('change', () => onShow(shown.value));
    entry.addEventListener('change', () => onEntry(entry.value || undefined));
    this.element = element('div', { id: `${id}-files`, className: 'files', hidden: true }, shown, entry, actions);
  }

  /** @param {Project} project */
  list(project) {
    const { paths, candidates } = project;
    this.element.hidden = !paths.length;
    this.#entry.hidden = paths.length < 2;
    this.#shown.replaceChildren(...paths.map((path) => fileChoice(path)));
    this.#entry.replaceChildren(
      element(
        'option',
        { value: '' },
        `Read ${candidates.length > 1 ? 'all ' : ''}${counted(candidates.length, 'file')}`,
      ),
      ...paths.map((path) => fileChoice(path, 'Start from ')),
    );
    this.#entry.value = project.entry ?? '';
  }

  /** @param {string | undefined} path */
  select(path) {
    this.#shown.value = path ?? '';
  }
}
