// @ts-check
// A pane in which the user works on a project. Converting has one, and comparing two.

import { acceptDrops, chooser } from './disk.js';
import { byId, counted, element, toast } from './dom.js';
import { Editor } from './editor.js';
import { FileBar } from './file-bar.js';
import { SourceFormatPicker } from './formats.js';
import { menu } from './menu.js';
import { Project } from './project.js';

/** @import { Format, Place } from './api.js' */
/** @import { Mark } from './editor.js' */
/** @import { Action } from './menu.js' */
/** @import { NamedText, SavedProject } from './project.js' */

/** @typedef {'typed' | 'adjusted' | 'replaced'} Change After `replaced`, the pane holds another document altogether. */

/**
 * @typedef {object} Settings
 * @property {string} id Of the element to fill.
 * @property {string} caption Stands before the picker of the format.
 * @property {string} label The editor's name for a screen reader.
 * @property {string} placeholder
 * @property {Format[]} formats
 * @property {SavedProject | undefined} saved
 * @property {(change: Change) => void} onChange Called whenever a request would differ.
 * @property {Action[]} [examples]
 * @property {HTMLElement} [dropZone] Without one, the pane itself.
 */

export class SourcePane {
  #host;
  #project;
  #editor;
  #picker;
  #fileBar;
  #onChange;
  /** @type {string | undefined} */
  #readAs;
  /** @type {Promise<unknown> | undefined} */
  #loading;

  /** @param {Settings} settings */
  constructor({ id, caption, label, placeholder, formats, saved, onChange, examples, dropZone }) {
    this.#host = byId(id, HTMLElement);
    this.#project = new Project(saved);
    this.#onChange = onChange;
    this.#picker = new SourceFormatPicker(`${id}-from`, formats, (from) => this.readAs(from));
    this.#fileBar = new FileBar(id, this.#fileMenu(id), {
      onShow: (path) => this.#show(path),
      onEntry: (path) => {
        this.#project.entry = path;
        this.#project.shown = path ?? this.#project.shown;
        this.#changed('adjusted');
      },
    });

    /** @param {Promise<NamedText[]>} reading */
    const open = (reading) => this.#loadFiles(reading, (texts) => this.open(texts));
    acceptDrops(dropZone ?? this.#host, open);
    const tools = element('div', { className: 'tools' });
    if (examples) tools.append(menu({ id: `${id}-examples`, icon: 'examples', caption: 'Examples' }, examples));
    tools.append(
      menu({ id: `${id}-open`, icon: 'open', caption: 'Open' }, [
        this.#choosing(`${id}-open`, 'files', 'Open files…', open),
        this.#choosing(`${id}-open`, 'folder', 'Open a folder…', open),
      ]),
    );

    const name = element('label', { htmlFor: this.#picker.element.id }, caption);
    const editor = element('div', { className: 'editor' });
    this.#host.append(
      element('div', { className: 'bar' }, name, this.#picker.element, tools),
      this.#fileBar.element,
      editor,
    );
    this.#editor = new Editor(editor, { label, placeholder, readOnly: false });
    this.#editor.onEdit(() => {
      this.#project.noteEdit();
      onChange('typed');
    });
    this.#draw();
  }

  /** @returns {Pick<Project, 'source' | 'saved' | 'from' | 'paths' | 'docOf'>} To read: changes go through the pane. */
  get project() {
    return this.#project;
  }

  /** The formats whose options may matter. A fault in the text leaves it in the format that it was last read as. */
  get formats() {
    return [this.#project.from, this.#readAs];
  }

  /**
   * Waits for texts that are on their way, unless the user asks for others first.
   *
   * @template T
   * @param {Promise<T>} loading
   * @param {(loaded: T) => void} use
   * @param {string} failure What to say if they do not come.
   */
  async load(loading, use, failure) {
    this.#loading = loading;
    this.#host.ariaBusy = 'true';
    const loaded = await loading.catch(() => toast(failure));
    if (this.#loading !== loading) return;
    if (loaded !== undefined) use(loaded);
    this.#host.ariaBusy = 'false';
  }

  /**
   * @param {string} text
   * @param {string | undefined} from
   * @returns {boolean} False if the user would rather keep the open files.
   */
  paste(text, from) {
    if (!this.#mayLose(this.#project.paths)) return false;
    this.#project.paste(text);
    this.#project.from = from;
    this.#changed('replaced');
    return true;
  }

  /**
   * @param {NamedText[]} texts
   * @param {{ entry: string, from: string | undefined }} [reading] How to read them, where that is known.
   * @returns {boolean} False if the user would rather keep the open files.
   */
  open(texts, reading) {
    if (!this.#mayLose(this.#project.paths)) return false;
    this.#project.close(this.#project.paths);
    Object.assign(this.#project, reading);
    this.#project.add(texts);
    this.#changed('replaced');
    return true;
  }

  /** @param {string | undefined} from */
  readAs(from) {
    this.#project.from = from;
    this.#readAs = undefined;
    this.#changed('adjusted');
  }

  /** @param {SourcePane} other */
  swapWith(other) {
    [this.#project, other.#project] = [other.#project, this.#project];
    // A text can be in only one editor at a time.
    other.#editor.show(new CodeMirror.Doc(''));
    this.#changed('replaced');
    other.#changed('replaced');
  }

  /** @param {string | undefined} format What the service read the text as, or nothing if it did not read it. */
  showReadAs(format) {
    this.#readAs = format ?? this.#readAs;
    this.#picker.show(this.#project.from, format);
    this.#highlight();
  }

  /**
   * Replaces the marks of one layer, in all files.
   *
   * @param {string} layer
   * @param {(Mark & { range: Place })[]} marks
   */
  mark(layer, marks) {
    const placed = marks.map((mark) => ({ ...mark, doc: this.#project.docOf(mark.range.file) }));
    this.#editor.mark(
      layer,
      placed.filter(({ doc }) => doc),
    );
  }

  /** @param {Place} place */
  reveal(place) {
    if (!this.#project.docOf(place.file)) return;
    this.#show(place.file);
    this.#editor.reveal(place);
  }

  /** @param {Place} place In a text of the project. */
  jumpTo(place) {
    this.#show(place.file);
    this.#editor.jumpTo(place);
  }

  /** @param {string} id */
  #fileMenu(id) {
    /** @param {Promise<NamedText[]>} reading */
    const add = (reading) => this.#loadFiles(reading, (texts) => this.#add(texts));
    return menu({ id: `${id}-more`, icon: 'more', caption: 'Files' }, [
      this.#choosing(`${id}-add`, 'files', 'Add files beside this one…', add),
      this.#choosing(`${id}-add`, 'folder', 'Add a folder beside it…', add),
      { label: 'Rename or move this file…', run: () => this.#move() },
      {
        label: 'Close this file',
        run: () => this.#close(this.#project.paths.filter((path) => path === this.#project.shown)),
      },
      { label: 'Close all files', run: () => this.#close(this.#project.paths) },
    ]);
  }

  /**
   * @param {string} id
   * @param {'files' | 'folder'} kind
   * @param {string} label
   * @param {(reading: Promise<NamedText[]>) => void} onPick
   * @returns {Action}
   */
  #choosing(id, kind, label, onPick) {
    const input = Object.assign(chooser(kind, onPick), { id: `${id}-${kind}` });
    this.#host.append(input);
    return { label, run: () => input.click() };
  }

  /**
   * @param {Promise<NamedText[]>} reading
   * @param {(texts: NamedText[]) => void} use
   */
  #loadFiles(reading, use) {
    const useAny = (/** @type {NamedText[]} */ texts) =>
      texts.length ? use(texts) : toast('That holds no JSON, YAML, TypeScript, GraphQL or Java file.');
    this.load(reading, useAny, 'The browser could not read that.');
  }

  /** @param {NamedText[]} texts */
  #add(texts) {
    const folder = this.#project.shown?.replace(/[^/]*$/, '') ?? '';
    /** @type {NamedText[]} */
    const placed = texts.map(([path, text]) => [folder + path, text]);
    if (!this.#mayLose(placed.map(([path]) => path))) return;
    this.#project.add(placed);
    this.#changed('adjusted');
    toast(`Added ${counted(placed.length, 'file')}.`);
  }

  #move() {
    const path = this.#project.shown ?? '';
    const answer = prompt('The path of this file, with its folders, such as common/address.json', path) ?? '';
    const newPath = answer
      .trim()
      .split(/[/\\]/)
      .filter((name) => name && name !== '.')
      .join('/');
    if (!newPath || newPath === path) return;
    if (this.#project.docOf(newPath)) return toast(`${newPath} is open already.`);
    this.#project.move(path, newPath);
    this.#changed('adjusted');
  }

  /** @param {string[]} paths */
  #close(paths) {
    if (!this.#mayLose(paths)) return;
    this.#project.close(paths);
    this.#changed(this.#project.paths.length ? 'adjusted' : 'replaced');
  }

  /**
   * Undo brings back a pasted text, but not a file that was closed.
   *
   * @param {string[]} paths
   */
  #mayLose(paths) {
    const edited = this.#project.edited.filter((path) => paths.includes(path));
    return !edited.length || confirm(`Your edits to ${edited.join(', ')} will be lost. Go on?`);
  }

  /** @param {Change} change */
  #changed(change) {
    if (change === 'replaced') this.#readAs = undefined;
    this.#draw();
    this.#onChange(change);
  }

  #draw() {
    this.#picker.show(this.#project.from, undefined);
    this.#fileBar.list(this.#project);
    this.#show(this.#project.shown);
  }

  /** @param {string | undefined} path */
  #show(path) {
    this.#project.shown = path;
    this.#fileBar.select(path);
    this.#editor.show(this.#project.shownDoc);
    this.#highlight();
  }

  #highlight() {
    this.#editor.highlightAs(this.#project.from ?? this.#readAs, this.#project.shown);
  }
}
