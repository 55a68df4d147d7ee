// @ts-check
// The form of options, built from what GET /formats declares.

import { byId, element, onClick } from './dom.js';

/** @import { Format, Option, OptionValues } from './api.js' */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {{ option: Option, control: Control, row: HTMLElement }} Field */

/** The service reads lists and maps from text, as it does in a query. */
const PLACEHOLDERS = { list: 'One, Another', map: 'key=value, or a JSON object' };

/** The common options that choose or name the types of a comparison. The others shape an output. */
const FOR_BOTH = ['rootName', 'rootType', 'include', 'exclude', 'tags', 'rename', 'access', 'missingRef'];

/**
 * The page always asks for the source map.
 *
 * @param {Option} option
 */
export function servesConverting({ name, description }) {
  return name !== 'sourceMap' && !description.startsWith('Comparing');
}

/** @param {Option} option */
export function servesComparing({ name, description }) {
  return FOR_BOTH.includes(name) || description.startsWith('Reading');
}

export class OptionsPanel {
  /** @type {Field[]} */
  #fields;
  /** @type {Map<string, HTMLFieldSetElement>} */
  #groups = new Map();

  /**
   * @param {Format[]} formats
   * @param {Option[]} options
   * @param {() => void} onChange
   */
  constructor(formats, options, onChange) {
    this.#fields = options.map(fieldFor);
    for (const { id, title } of formats) this.#groups.set(id, this.#group(id, title));

    const form = byId('option-form', HTMLFormElement);
    const changed = () => {
      this.#showChanges();
      onChange();
    };
    form.append(...this.#groups.values(), this.#group(undefined, 'All formats'));
    form.addEventListener('input', changed);
    form.addEventListener('submit', (event) => event.preventDefault());
    onClick('reset-options', () => {
      form.reset();
      changed();
    });
    const toggle = onClick('toggle-options', () => {
      const panel = byId('options', HTMLElement);
      toggle.ariaExpanded = String(panel.hidden);
      panel.hidden = !panel.hidden;
    });
  }

  /** @returns {OptionValues} The options that differ from their defaults. */
  get values() {
    return Object.fromEntries(this.#fields.filter(isChanged).map((field) => [field.option.name, valueOf(field)]));
  }

  /** @param {OptionValues} values The other options stay as they are. */
  set(values) {
    for (const { option, control } of this.#fields) {
      const value = values[option.name];
      if (value !== undefined) Object.assign(control, typeof value === 'boolean' ? { checked: value } : { value });
    }
    this.#showChanges();
  }

  /**
   * Shows the options of these formats, and of any other in which one is set, since all that are set are sent.
   *
   * @param {(string | undefined)[]} involved
   */
  showFor(involved) {
    for (const [format, group] of this.#groups) {
      const fields = this.#fieldsOf(format);
      group.hidden = !fields.some((field) => involved.includes(format) || isChanged(field));
    }
  }

  /**
   * @param {string | undefined} format
   * @param {string} title
   */
  #group(format, title) {
    return element('fieldset', {}, element('legend', {}, title), ...this.#fieldsOf(format).map(({ row }) => row));
  }

  /** @param {string | undefined} format */
  #fieldsOf(format) {
    return this.#fields.filter(({ option }) => option.format === format);
  }

  #showChanges() {
    for (const field of this.#fields) field.row.classList.toggle('changed', isChanged(field));
    const count = this.#fields.filter(isChanged).length;
    Object.assign(byId('option-count', HTMLElement), { textContent: String(count), hidden: count === 0 });
  }
}

/**
 * @param {Option} option
 * @returns {Field}
 */
function fieldFor(option) {
  const control = controlFor(option);
  control.id = `option-${option.name}`;
  const label = element('label', { htmlFor: control.id }, option.name);
  const description = element('p', { id: `${control.id}-description` }, option.description);
  control.setAttribute('aria-describedby', description.id);
  return { option, control, row: element('div', { className: 'option' }, label, control, description) };
}

/**
 * @param {Option} option
 * @returns {Control}
 */
function controlFor({ kind, values, default: preset }) {
  switch (kind) {
    case 'flag':
      // Leaving out a flag that has no default means something else than false.
      return typeof preset === 'boolean'
        ? element('input', { type: 'checkbox', defaultChecked: preset })
        : selectOf(['', 'true', 'false'], '');
    case 'choice':
      return selectOf(values, preset);
    case 'document':
      return element('textarea', { rows: 4, spellcheck: false });
    case 'text':
      return element('input', { type: 'text', spellcheck: false, placeholder: String(preset ?? '') });
    case 'list':
    case 'map':
      return element('input', { type: 'text', spellcheck: false, placeholder: PLACEHOLDERS[kind] });
  }
}

/**
 * @param {string[]} values
 * @param {unknown} preset
 */
function selectOf(values, preset) {
  const choices = values.map((value) =>
    element('option', { value, defaultSelected: value === preset }, value || 'auto'),
  );
  return element('select', {}, ...choices);
}

/** @param {Field} field */
function valueOf({ control }) {
  return control instanceof HTMLInputElement && control.type === 'checkbox' ? control.checked : control.value;
}

/** @param {Field} field */
function isChanged(field) {
  const value = valueOf(field);
  return value !== field.option.default && String(value).trim() !== '';
}
