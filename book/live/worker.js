// Runs the bearingnb package in Pyodide, off the page's thread.

const indexURL = new URL("vendor/pyodide/", import.meta.url).href;
let runtime;
let scipy;

async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} gave HTTP ${response.status}`);
  return response.arrayBuffer();
}

// Pyodide only logs a package that fails to load.
async function loadPackage(pyodide, name) {
  const errors = [];
  await pyodide.loadPackage(name, {
    messageCallback: () => {},
    errorCallback: (message) => errors.push(message),
  });
  if (errors.length) throw new Error(`${name} did not load: ${errors.at(-1)}`);
}

// Likewise its wasm: it logs the failure, and then loadPyodide never settles.
function whenWasmFails() {
  return new Promise((_, reject) => {
    const warn = console.warn;
    console.warn = (...words) => {
      if (String(words[0]).includes("wasm instantiation failed")) reject(new Error(words[0]));
      warn(...words);
    };
  });
}

async function startPython() {
  const { loadPyodide } = await import(`${indexURL}pyodide.mjs`);
  const [pyodide, code] = await Promise.all([
    Promise.race([loadPyodide({ indexURL }), whenWasmFails()]),
    download(new URL("bearingnb.zip", import.meta.url)),
  ]);
  await loadPackage(pyodide, "numpy");
  pyodide.unpackArchive(code, "zip");
  return pyodide;
}

const modules = new Map();
const functions = new Map();

const actions = {
  async prepare({ module, needsScipy }) {
    runtime ??= startPython();
    const pyodide = await runtime;
    if (needsScipy) {
      scipy ??= loadPackage(pyodide, "scipy");
      await scipy;
    }
    if (!modules.has(module)) modules.set(module, pyodide.pyimport(module));
  },

  answer({ module, name, values }) {
    if (!functions.has(name)) functions.set(name, modules.get(module)[name].answer_json.copy());
    return functions.get(name)(JSON.stringify(values));
  },
};

self.onmessage = async ({ data }) => {
  try {
    postMessage({ id: data.id, result: await actions[data.action](data) });
  } catch (error) {
    const lastLine = String(error.message ?? error)
      .trim()
      .split("\n")
      .at(-1);
    postMessage({ id: data.id, failure: lastLine || "no reason was given" });
  }
};
