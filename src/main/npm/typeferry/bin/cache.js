// The start-up cache, in the folder that src/main/launcher/typeferry uses too. See docs/use/installation.md.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { home, jar, runJava } from './java.js';

const CACHES_KEPT = 4;

/**
 * The JVM's options for using the cache, which is made first if need be. There are none if anything is in the way.
 *
 * @param {string} java
 */
export async function cacheOptions(java) {
  const folder = cacheFolder();
  if (!folder) return [];
  try {
    const cache = path.join(folder, `classes-${keyOf(java, jar)}.jsa`);
    if (!fs.existsSync(cache)) await makeCache(java, cache);
    if (fs.statSync(cache).size === 0) return [];
    const atFixedAddress = ['-XX:+UnlockDiagnosticVMOptions', '-XX:ArchiveRelocationMode=0'];
    return [...atFixedAddress, `-XX:SharedArchiveFile=${cache}`, '-Xshare:auto', '-Xlog:disable'];
  } catch {
    return [];
  }
}

function cacheFolder() {
  const { TYPEFERRY_CACHE, CI, LOCALAPPDATA, XDG_CACHE_HOME, HOME } = process.env;
  if (TYPEFERRY_CACHE) return TYPEFERRY_CACHE === 'off' ? undefined : TYPEFERRY_CACHE;
  // A job in CI would spend seconds on a cache, and then throw it away.
  if (CI) return undefined;
  const caches = process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME || (HOME && path.join(HOME, '.cache'));
  return caches && path.join(caches, 'typeferry');
}

/**
 * A cache fits one JVM and one jar at one place.
 *
 * @param {string[]} files
 */
function keyOf(...files) {
  const hash = createHash('sha256');
  for (const file of files) {
    const { ino, size, mtimeMs } = fs.statSync(file);
    hash.update(`${file} ${ino} ${size} ${mtimeMs}\n`);
  }
  return hash.digest().readUInt32BE();
}

/**
 * Leaves an empty file if this JVM cannot make a cache, so that it is not asked again.
 *
 * @param {string} java
 * @param {string} cache
 */
async function makeCache(java, cache) {
  fs.mkdirSync(path.dirname(cache), { recursive: true, mode: 0o700 });
  const scratch = fs.mkdtempSync(`${cache}.`);
  process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  if (process.stderr.isTTY) console.error('Preparing for faster starts. This takes a few seconds, once.');

  const draft = path.join(scratch, 'draft');
  /** @param {string[]} args */
  const succeeds = async (...args) =>
    (await runJava(java, ['-XX:TieredStopAtLevel=1', '-Xmx512m', '-cp', jar, ...args], 'ignore')) === 0 &&
    fs.existsSync(draft);
  // A JVM before 25 refuses the first of these at once. A later one may fail to write it, and still exit with 0.
  const made =
    (await succeeds(`-XX:AOTCacheOutput=${draft}`, 'dev.typeferry.Training', path.join(home, 'training'), scratch)) ||
    (await succeeds('-Xshare:dump', `-XX:SharedClassListFile=${path.join(home, 'classes.txt')}`, `-XX:SharedArchiveFile=${draft}`));

  // The JVM trusts what is behind a good header, so a power cut must not leave half a file under the final name.
  const flushed = path.join(scratch, 'flushed');
  fs.writeFileSync(flushed, made ? fs.readFileSync(draft) : '', { flush: true });
  fs.renameSync(flushed, cache);
  removeOldCaches(path.dirname(cache));
}

/** @param {string} folder */
function removeOldCaches(folder) {
  fs.readdirSync(folder)
    .filter((name) => /^classes-[\d-]+\.jsa$/.test(name))
    .map((name) => path.join(folder, name))
    .sort((one, other) => fs.statSync(other).mtimeMs - fs.statSync(one).mtimeMs)
    .slice(CACHES_KEPT)
    .forEach((old) => fs.rmSync(old, { force: true }));
}
