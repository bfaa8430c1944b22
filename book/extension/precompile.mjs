// Runs precompile.py in the browser's own Python. The arguments are Pyodide's folder, a folder
// for the results, and the packages to load.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// Node would print the faulty line, which is all of Pyodide.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [indexURL, target, ...packages] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(indexURL, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL, packages });
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf-8"));
for (const name of ["stdlib", "numpy", "scipy"]) {
  writeFileSync(join(target, `${name}.zip`), pyodide.FS.readFile(`/tmp/${name}.zip`));
}
