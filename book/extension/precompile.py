"""Run by Pyodide as the site is built: keeps the bytecode of the libraries that pages import.

Compiling them takes a reader's browser longer than downloading the result.
"""

import contextlib
import importlib
import importlib.util
import marshal
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

IMPORTED = ["csv", "dataclasses", "json", "pkgutil", "tomllib", "numpy"]
IMPORTED += [f"scipy.{part}" for part in ("fft", "integrate", "interpolate", "sparse.linalg")]
STDLIB, PACKAGES = "/lib/python312.zip/", "/lib/python3.12/site-packages/"


def loaded_from(folder: str) -> Iterator[str]:
    paths = {str(getattr(module, "__file__", "")) for module in list(sys.modules.values())}
    return (path for path in sorted(paths) if path.startswith(folder) and path.endswith(".py"))


def bytecode(source: bytes, path: str) -> bytes:
    unchecked = importlib.util.MAGIC_NUMBER + b"\x01\0\0\0" + importlib.util.source_hash(source)
    return unchecked + marshal.dumps(compile(source, path, "exec", dont_inherit=True))


def write(name: str, files: dict[str, bytes]) -> None:
    with zipfile.ZipFile(f"/tmp/{name}.zip", "w") as archive:
        for path, content in files.items():
            archive.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)


for module in IMPORTED:
    # A site that loads NumPy from another address has none here.
    with contextlib.suppress(ModuleNotFoundError):
        importlib.import_module(module)

with zipfile.ZipFile(STDLIB.rstrip("/")) as original:
    library = {name: original.read(name) for name in original.namelist()}
for path in loaded_from(STDLIB):
    name = path.removeprefix(STDLIB)
    library[f"{name}c"] = bytecode(library.pop(name), path)
write("stdlib", library)

for package in ("numpy", "scipy"):
    compiled = {
        importlib.util.cache_from_source(path)[1:]: bytecode(Path(path).read_bytes(), path)
        for path in loaded_from(f"{PACKAGES}{package}/")
    }
    write(package, compiled)
