// Prints, for each project in projects.json, the file that the compiler takes for the document's one import.
import { readFileSync } from "node:fs";
import ts from "typescript";

const ROOT = "/project/";

function specifierIn(node) {
  return ts.isStringLiteral(node) ? node : ts.forEachChild(node, specifierIn);
}

for (const { document, files } of JSON.parse(readFileSync("projects.json", "utf8"))) {
  const readFile = (path) => (path.startsWith(ROOT) ? files[path.slice(ROOT.length)] : undefined);
  const host = { readFile, fileExists: (path) => readFile(path) !== undefined, getCurrentDirectory: () => ROOT };
  const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(files["tsconfig.json"]).compilerOptions, ROOT);
  options.pathsBasePath = ROOT;
  const path = ROOT + document;
  const impliedNodeFormat = ts.getImpliedNodeFormatForFile(path, undefined, host, options);
  const file = ts.createSourceFile(path, files[document], { languageVersion: ts.ScriptTarget.Latest, impliedNodeFormat }, true);
  const specifier = specifierIn(file);
  const mode = ts.getModeForUsageLocation(file, specifier, options);
  const { resolvedModule } = ts.resolveModuleName(specifier.text, path, options, host, undefined, undefined, mode);
  // For a file that a package.json names, the compiler checks the name with a suffix and then gives the one without.
  const found = resolvedModule?.resolvedFileName.slice(ROOT.length) ?? "";
  const suffixed = found.replace(/(\.d)?\.\w+$/, ".web$&");
  console.log(options.moduleSuffixes && suffixed in files ? suffixed : found);
}
