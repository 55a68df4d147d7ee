// @ts-check
// The files that the user opened or dropped. One is in the editor; the others travel with it as related files.

import { byId, counted, element, onClick, toast } from './dom.js';

/** @import { Editor } from './editor.js' */

export class OpenFiles {
  #source;
  #onChange;
  /** @type {Map<string, string>} */
  #texts = new Map();
  /** @type {string | undefined} */
  #current;

  /**
   * @param {Editor} source
   * @param {() => void} onChange Called when the editor holds another document, or the same under no name.
   */
  constructor(source, onChange) {
    this.#source = source;
    this.#onChange = onChange;

    const input = byId('file-input', HTMLInputElement);
    onClick('open', () => input.click());
    input.addEventListener('change', () => {
      this.#open([...(input.files ?? [])]);
      input.value = '';
    });
    acceptDrops((files) => this.#open(files));

    const picker = byId('file-name', HTMLSelectElement);
    picker.addEventListener('change', () => {
      if (this.#current !== undefined) this.#texts.set(this.#current, source.text);
      this.#edit(picker.value);
    });
    onClick('close-files', () => {
      this.close();
      onChange();
    });
  }

  /** @returns {{ filename?: string, files?: Record<string, string> }} What a request says of them. */
  get fields() {
    const related = [...this.#texts].filter(([name]) => name !== this.#current);
    return { filename: this.#current, files: related.length ? Object.fromEntries(related) : undefined };
  }

  /** @param {unknown} name */
  has(name) {
    return this.#texts.has(String(name));
  }

  close() {
    this.#texts.clear();
    this.#current = undefined;
    byId('files', HTMLElement).hidden = true;
  }

  /** @param {File[]} files */
  #open(files) {
    Promise.all(files.map(read)).then(
      (texts) => this.show(texts),
      () => toast('That could not be read. Open files, not folders.'),
    );
  }

  /** @param {[name: string, text: string][]} texts The first is put in the editor. */
  show(texts) {
    const [first] = texts;
    if (!first) return;
    this.#texts = new Map(texts);
    const names = [...this.#texts.keys()];
    byId('file-name', HTMLElement).replaceChildren(...names.map((name) => element('option', { value: name }, name)));
    byId('related-count', HTMLElement).textContent =
      names.length > 1 ? `with ${counted(names.length - 1, 'related file')}` : '';
    byId('files', HTMLElement).hidden = false;
    this.#edit(first[0]);
  }

  /** @param {string} name */
  #edit(name) {
    this.#current = name;
    this.#source.text = this.#texts.get(name) ?? '';
    this.#onChange();
  }
}

/** @param {(files: File[]) => void} open */
function acceptDrops(open) {
  const zone = byId('drop-zone', HTMLElement);
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.hidden = false;
  });
  document.addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) zone.hidden = true;
  });
  document.addEventListener('drop', (event) => {
    zone.hidden = true;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}

/**
 * @param {File} file
 * @returns {Promise<[string, string]>}
 */
async function read(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return [file.name, new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes)];
  } catch {
    toast(`${file.name} is not Unicode, so it was read as Windows-1252.`);
    return [file.name, new TextDecoder('windows-1252').decode(bytes)];
  }
}

/**
 * UTF-16 shows in its byte-order mark, or in the zero byte of its first character.
 *
 * @param {Uint8Array} bytes
 */
function unicodeEncodingOf([first, second]) {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
