// @ts-check
// Chooses how a text is highlighted.

/** @typedef {keyof typeof MODES} Syntax */

export const MODES = {
  json: 'application/json',
  yaml: 'yaml',
  typescript: 'application/typescript',
  graphql: 'graphql',
  java: 'text/x-java',
  python: 'python',
};

// CodeMirror 5 ships no GraphQL mode.
CodeMirror.defineSimpleMode('graphql', {
  start: [
    { regex: /"""/, token: 'comment', next: 'description' },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: 'string' },
    { regex: /#.*/, token: 'comment' },
    { regex: /@\w+/, token: 'attribute' },
    { regex: /-?\d[\d.eE+-]*/, token: 'number' },
    { regex: /\w+(?=\s*[:(])/, token: 'property' },
    { regex: /(?:type|input|interface|union|enum|scalar|schema|directive|extend|implements|on)\b/, token: 'keyword' },
    { regex: /(?:true|false|null)\b/, token: 'atom' },
    { regex: /\w+/, token: 'type' },
  ],
  description: [
    { regex: /"""/, token: 'comment', next: 'start' },
    { regex: /\\"""|[^"\\]+|./, token: 'comment' },
  ],
});

/**
 * @param {string | undefined} format
 * @param {string} text
 * @returns {Syntax}
 */
export function syntaxOf(format, text) {
  if (format === 'ts' || format === 'st' || format === 'zod') return 'typescript';
  if (format === 'java') return 'java';
  if (format === 'py') return 'python';
  if (/^\s*(?:[{[]|\/[/*])/.test(text)) return 'json';
  return format === 'gql' ? 'graphql' : 'yaml';
}

/**
 * The files of a project may be in several languages.
 *
 * @param {string | undefined} filename
 * @returns {Syntax | undefined} Nothing where the text must tell.
 */
export function syntaxOfFile(filename = '') {
  if (/\.[cm]?[jt]sx?$/.test(filename)) return 'typescript';
  if (/\.(?:graphqls?|gql)$/.test(filename)) return 'graphql';
  if (/\.ya?ml$/.test(filename)) return 'yaml';
  if (filename.endsWith('.json')) return 'json';
  return filename.endsWith('.java') ? 'java' : undefined;
}
