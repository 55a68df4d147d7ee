// Finds a JVM, and runs it in this process's place.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST_JAVA = 17;
const RUNTIME = `@typeferry/${process.platform}-${process.arch}`;
const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';
const SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

export const home = fileURLToPath(new URL('..', import.meta.url));
export const jar = path.join(home, 'typeferry.jar');

/** The `java` of this platform's optional dependency, if that is installed. */
export function bundledJava() {
  try {
    return createRequire(import.meta.url).resolve(`${RUNTIME}/bin/${PROGRAM}`);
  } catch {
    return undefined;
  }
}

/** The `java` in JAVA_HOME, or else on the PATH. Throws an error for the user if none will do. */
export function usersJava() {
  const { JAVA_HOME, PATH = '' } = process.env;
  const java = [JAVA_HOME && path.join(JAVA_HOME, 'bin'), ...PATH.split(path.delimiter)]
    .flatMap((folder) => (folder ? [path.resolve(folder, PROGRAM)] : []))
    .find(existsSync);
  if (!java) throw missingJava('There is no java in JAVA_HOME or on the PATH');
  // Java 8 calls itself "1.8.0".
  const version = /version "(?:1\.)?(\d+)/.exec(spawnSync(java, ['-version'], { encoding: 'utf8' }).stderr)?.[1];
  if (!version) throw missingJava(`${java} does not start`);
  if (Number(version) < OLDEST_JAVA) throw missingJava(`${java} is Java ${version}`);
  return java;
}

/** @param {string} finding */
function missingJava(finding) {
  const runtime = bundledJava() ? 'does not run on this system' : 'is not installed';
  return new Error(
    `Typeferry needs Java ${OLDEST_JAVA} or later. ${finding}, and the package ${RUNTIME} ${runtime}.\n` +
      '  Install Java, or that package, which holds a runtime. "--omit=optional" leaves it out.',
  );
}

/** Without a locale, as in most containers, Java on Linux would take arguments and file names for ASCII. */
function environment() {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isAscii = process.platform === 'linux' && ['C', 'POSIX'].includes(LC_ALL || LC_CTYPE || LANG || 'C');
  return isAscii ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
}

/**
 * Resolves to the exit status, and rejects if the program does not start. A signal goes to the JVM, and once that has
 * ended, ends this process too.
 *
 * @param {string} java
 * @param {string[]} args
 * @param {'inherit' | 'ignore'} stdio
 * @returns {Promise<number>}
 */
export function runJava(java, args, stdio) {
  return new Promise((resolve, reject) => {
    const jvm = spawn(java, args, { stdio, env: environment() });
    /** @param {NodeJS.Signals} signal */
    const forward = (signal) => {
      jvm.kill(signal);
      jvm.once('close', () => process.exit(128 + constants.signals[signal]));
    };
    SIGNALS.forEach((signal) => process.on(signal, forward));
    jvm.on('error', reject);
    jvm.on('close', (status, signal) => {
      SIGNALS.forEach((each) => process.off(each, forward));
      resolve(signal ? 128 + constants.signals[signal] : (status ?? 1));
    });
  });
}
