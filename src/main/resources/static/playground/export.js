// @ts-check
// Takes text out of the page: to the clipboard, or to a file.

import { fetchArchive, reasonsFor } from './api.js';
import { element, toast } from './dom.js';
import { syntaxOf } from './syntax.js';

/** @import { ConversionRequest, Format } from './api.js' */

/**
 * @param {string} text
 * @param {string} what What the text is, to confirm it by.
 */
export async function copy(text, what) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      toast('The browser did not allow copying.');
      return;
    }
  }
  toast(`Copied ${what}.`);
}

/**
 * Browsers withhold the Clipboard API from a page that another machine serves over plain HTTP.
 *
 * @param {string} text
 */
function copyByCommand(text) {
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

/**
 * @param {string} text
 * @param {Format} format
 * @param {string | undefined} sourcePath
 */
export function download(text, format, sourcePath) {
  // javac takes a public class only from the file of its name.
  const required = { decap: 'config', java: /^public final class (\S+)/m.exec(text)?.[1] }[format.id];
  const stem =
    required ??
    (sourcePath
      ?.split('/')
      .at(-1)
      ?.replace(/(?:\.d)?\.[^.]*$/, '') ||
      'types');
  // An option can turn a format that is YAML by default into JSON.
  const extension = format.extension === 'yaml' ? syntaxOf(format.id, text) : format.extension;
  save(new Blob([text], { type: 'application/octet-stream' }), `${stem}.${extension}`);
}

/** @param {ConversionRequest} request One with the option `split`. */
export function downloadArchive(request) {
  fetchArchive(request).then(
    (archive) => save(archive, 'types.zip'),
    (error) => toast(`Nothing was downloaded. ${reasonsFor(error)[0]?.message}`),
  );
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function save(content, name) {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
