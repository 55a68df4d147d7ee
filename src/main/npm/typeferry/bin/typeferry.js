#!/usr/bin/env node
// Starts the command as src/main/launcher/typeferry does, but needs no shell and brings its own Java.
import { availableParallelism } from 'node:os';
import { cacheOptions } from './cache.js';
import { bundledJava, jar, runJava, usersJava } from './java.js';

const args = process.argv.slice(2);
const usersOptions = process.env.TYPEFERRY_OPTS?.match(/\S+/g) ?? [];

/** The JVM's settings for a short run, except those that would clash with the user's. */
function shortRunOptions() {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  const chosen = [...usersOptions, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(' ');
  const options = ['-XX:-UsePerfData', '-Dsun.reflect.inflationThreshold=1000'];
  if (!args.includes('--watch') && !args.includes('-w')) {
    options.push('-XX:TieredStopAtLevel=1');
    if (availableParallelism() === 2 && !chosen.includes('Tiered')) options.push('-XX:CICompilerCount=1');
  }
  if (!/-XX:\+Use\w+GC\b/.test(chosen)) options.push('-XX:+UseSerialGC');
  return options;
}

/** @param {string} java */
async function runCommand(java) {
  const options = [...shortRunOptions(), ...(await cacheOptions(java)), ...usersOptions];
  return runJava(java, [...options, '-jar', jar, ...args], 'inherit');
}

try {
  const bundled = bundledJava();
  // A runtime that is installed may still not start, as one for glibc does not on Alpine.
  const status = bundled ? await runCommand(bundled).catch(() => undefined) : undefined;
  process.exitCode = status ?? (await runCommand(usersJava()));
} catch (failure) {
  console.error(`error: ${failure instanceof Error ? failure.message : failure}`);
  process.exitCode = 1;
}
