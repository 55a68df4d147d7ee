// @ts-check
// What a source pane holds: a pasted text, or open files in front of it. Each text has its own undo history.

/** @import { Source } from './api.js' */

/** @typedef {[path: string, text: string]} NamedText */

/**
 * @typedef {object} SavedProject
 * @property {string} pasted
 * @property {NamedText[]} files
 * @property {string[]} edited
 * @property {string} [shown]
 * @property {string} [entry]
 * @property {string} [from]
 */

/** These tell how imports resolve, and hold no types. */
const SETTINGS_FILE = /(?:^|\/)(?:package(?:-lock)?|[jt]sconfig[^/]*)\.json$/;
const API_VERSION = /(?:^|[{,])[ \t]*["']?(?:openapi|swagger|asyncapi)["']?[ \t]*:[ \t]*["']?\d/m;

export class Project {
  #pasted;
  /** @type {Map<string, CodeMirror.Doc>} */
  #files = new Map();
  #edited;
  /** @type {string | undefined} The file in the editor. Without open files, the editor has the pasted text. */
  shown;
  /** @type {string | undefined} The file to start from. Without one, all are inputs. */
  entry;
  /** @type {string | undefined} The format that the user picked. */
  from;

  /** @param {SavedProject} saved */
  constructor({ pasted, files, edited, shown, entry, from } = { pasted: '', files: [], edited: [] }) {
    this.#pasted = new CodeMirror.Doc(pasted);
    for (const [path, text] of files) this.#files.set(path, new CodeMirror.Doc(text));
    this.#edited = new Set(edited);
    this.shown = shown;
    this.entry = entry;
    this.from = from;
  }

  /** @returns {SavedProject} */
  get saved() {
    const { shown, entry, from } = this;
    return { pasted: this.#pasted.getValue(), files: this.#texts, edited: this.edited, shown, entry, from };
  }

  /** The open files, those nearest the top first. */
  get paths() {
    const depthOf = (/** @type {string} */ path) => path.split('/').length;
    return [...this.#files.keys()].sort().sort((one, other) => depthOf(one) - depthOf(other));
  }

  /** The open files that may hold types. */
  get candidates() {
    const paths = this.paths;
    const withTypes = paths.filter((path) => !SETTINGS_FILE.test(path));
    return withTypes.length ? withTypes : paths;
  }

  /** The open files that differ from those on the user's disk. */
  get edited() {
    return [...this.#edited];
  }

  get shownDoc() {
    return this.docOf(this.shown) ?? this.#pasted;
  }

  /** @returns {Source | undefined} What a request says of the project, unless its inputs are blank. */
  get source() {
    const { from } = this;
    if (!this.#files.size) {
      const data = this.#pasted.getValue();
      return data.trim() ? { from, data } : undefined;
    }
    const texts = new Map(this.#texts);
    const wanted = this.entry === undefined ? this.candidates : [this.entry];
    const [filename, ...inputs] = wanted.filter((path) => texts.get(path)?.trim());
    if (filename === undefined) return undefined;
    const data = texts.get(filename) ?? '';
    texts.delete(filename);
    const files = texts.size ? Object.fromEntries(texts) : undefined;
    return { from, filename, data, files, inputs: inputs.length ? inputs : undefined };
  }

  /** @param {string | undefined} file As a reply names it: the pasted text has no name. */
  docOf(file) {
    if (file !== undefined) return this.#files.get(file);
    return this.#files.size ? undefined : this.#pasted;
  }

  noteEdit() {
    if (this.shown !== undefined) this.#edited.add(this.shown);
  }

  /**
   * Closes the files, and replaces the pasted text as one step that can be undone.
   *
   * @param {string} text
   */
  paste(text) {
    this.close(this.paths);
    this.#pasted.setValue(text);
  }

  /** @param {NamedText[]} texts Each replaces an open file of its path. */
  add(texts) {
    for (const [path, text] of texts) {
      this.#files.set(path, new CodeMirror.Doc(text));
      this.#edited.delete(path);
    }
    this.entry ??= this.#likelyEntry();
    this.shown ??= this.entry ?? this.candidates[0];
  }

  /** @param {string[]} paths */
  close(paths) {
    for (const path of paths) {
      this.#files.delete(path);
      this.#edited.delete(path);
    }
    if (this.entry !== undefined && !this.#files.has(this.entry)) this.entry = this.#likelyEntry();
    if (this.shown !== undefined && !this.#files.has(this.shown)) this.shown = this.entry ?? this.candidates[0];
  }

  /**
   * @param {string} path
   * @param {string} newPath One that no file has.
   */
  move(path, newPath) {
    this.#files = new Map([...this.#files].map(([each, doc]) => [each === path ? newPath : each, doc]));
    if (this.#edited.delete(path)) this.#edited.add(newPath);
    if (this.entry === path) this.entry = newPath;
    if (this.shown === path) this.shown = newPath;
  }

  /** @returns {NamedText[]} */
  get #texts() {
    return [...this.#files].map(([path, doc]) => [path, doc.getValue()]);
  }

  /** The other files of an API's description are fragments, such as a path or a response, and no documents. */
  #likelyEntry() {
    const candidates = this.candidates;
    const descriptions = candidates.filter((path) => API_VERSION.test(this.#files.get(path)?.getValue() ?? ''));
    return descriptions.length < candidates.length ? descriptions[0] : undefined;
  }
}
