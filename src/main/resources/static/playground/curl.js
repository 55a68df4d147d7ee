// @ts-check
// Writes a request as a curl command for a POSIX shell.

import { queryOf } from './api.js';

/** @import { ConversionRequest } from './api.js' */

/**
 * The raw form where it will do, because it prints the result itself. Related files and options of several lines
 * need the JSON form.
 *
 * @param {string} url
 * @param {ConversionRequest} request
 */
export function curlCommand(url, request) {
  const { data, files, options } = request;
  if (files || Object.values(options).some((value) => String(value).includes('\n'))) {
    return post(`-H 'Content-Type: application/json' ${quote(url)}`, JSON.stringify(request, null, 2));
  }
  const archive = options.split ? '-o types.zip ' : '';
  return post(archive + quote(`${url}?${queryOf(request)}`), data);
}

/**
 * The shell expands nothing in a here-document with a quoted delimiter, and the body cannot end it early.
 *
 * @param {string} target
 * @param {string} body
 */
function post(target, body) {
  let delimiter = 'EOF';
  for (let number = 2; body.includes(delimiter); number++) delimiter = `EOF${number}`;
  return `curl --data-binary @- ${target} <<'${delimiter}'\n${body.replace(/\n$/, '')}\n${delimiter}\n`;
}

/** @param {string} word */
function quote(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
