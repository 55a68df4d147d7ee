// @ts-check
// Reads the files and folders that the user picks or drops.

import { element, toast } from './dom.js';

/** @import { NamedText } from './project.js' */
/** @typedef {{ path: string, file: File }} Found */

const SOURCE_FILE = /\.(?:json[cl5]?|ndjson|ya?ml|[cm]?[jt]sx?|graphqls?|gql|java)$/i;

/**
 * A hidden control that asks for files, or for a folder, when it is clicked.
 *
 * @param {'files' | 'folder'} kind
 * @param {(texts: Promise<NamedText[]>) => void} onPick
 */
export function chooser(kind, onPick) {
  const input = element('input', { type: 'file', multiple: true, webkitdirectory: kind === 'folder', hidden: true });
  input.addEventListener('change', () => {
    const found = [...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    input.value = '';
    onPick(readAll(found));
  });
  return input;
}

/**
 * @param {HTMLElement} zone
 * @param {(texts: Promise<NamedText[]>) => void} onDrop
 */
export function acceptDrops(zone, onDrop) {
  // The whole page takes the drag, or a drop beside the zone would leave the page for the file.
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.toggle('drop-zone', event.composedPath().includes(zone));
  });
  document.addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) zone.classList.remove('drop-zone');
  });
  document.addEventListener('drop', (event) => {
    zone.classList.remove('drop-zone');
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (!event.composedPath().includes(zone)) return;
    const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    onDrop(findAll(entries).then(readAll));
  });
}

/**
 * @param {FileSystemEntry[]} entries
 * @returns {Promise<Found[]>}
 */
async function findAll(entries) {
  const found = entries.map(async (entry) => {
    if (entry.isDirectory) return findAll(await entriesOf(/** @type {FileSystemDirectoryEntry} */ (entry)));
    /** @type {File} */
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  });
  return (await Promise.all(found)).flat();
}

/**
 * A browser gives the entries of a folder a hundred at a time.
 *
 * @param {FileSystemDirectoryEntry} folder
 */
async function entriesOf(folder) {
  const reader = folder.createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return entries;
    entries.push(...some.filter(({ name }) => !isPassedOver(name)));
  }
}

/** @param {string} name Of a file or folder inside a folder. */
function isPassedOver(name) {
  return name.startsWith('.') || name === 'node_modules';
}

/**
 * A file that was picked by itself counts whatever its name.
 *
 * @param {Found} found
 */
function isWanted({ path }) {
  const [, ...inside] = path.split('/');
  return !inside.length || (SOURCE_FILE.test(path) && !inside.some(isPassedOver));
}

/** @param {Found[]} found */
function readAll(found) {
  return Promise.all(found.filter(isWanted).map(read));
}

/**
 * @param {Found} found
 * @returns {Promise<NamedText>}
 */
async function read({ path, file }) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return [path, new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes)];
  } catch {
    toast(`${path} is not Unicode, so it was read as Windows-1252.`);
    return [path, new TextDecoder('windows-1252').decode(bytes)];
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
