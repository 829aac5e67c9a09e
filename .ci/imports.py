#!/usr/bin/env python3
"""Checks that data flows one way through the folders of src/, and that no files import each other in a circle."""

import graphlib
import re
import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent / "src"

# What each folder may use besides itself. docs/architecture.md has the same table.
MAY_USE: dict[str, set[str]] = {
    "song": set(),
    "store": set(),
    "decode": {"song"},
    "analysis": {"song"},
    "arrange": {"song", "analysis"},
    "layout": {"song", "analysis"},
    "play": {"song"},
    "print": {"song", "analysis", "layout"},
    "tui": {"song", "store", "decode", "analysis", "arrange", "layout", "play", "print"},
    "cli": {"song", "store", "decode", "analysis", "arrange", "layout", "play", "print", "tui"},
}

Module = tuple[str, ...]

# These may use every folder: lib.rs, main.rs, and the files of fuzzing/.
TOP_LEVEL: set[Module] = {(), ("main",), ("fuzzing",)}


def module_of(file: Path) -> Module:
    parts = file.relative_to(SOURCE).with_suffix("").parts
    return parts[:-1] if parts[-1] in ("mod", "lib") else parts


def is_test(module: Module) -> bool:
    return any(name in ("tests", "benchmarks") or name.startswith("test_") for name in module)


def product_code(file: Path) -> str:
    """A file's text without its comments, the paths of its visibilities, and the tests at its end."""
    text = re.split(r"#\[cfg\(test\)\]\s*mod \w+ \{", file.read_text())[0]
    without_comments = re.sub(r"//.*", "", text)
    return re.sub(r"pub\(in [\w:]+\)", "pub", without_comments)


def expand(tree: str) -> list[str]:
    """Turns `a::{b, c::d}` into `a::b` and `a::c::d`."""
    group = re.search(r"([\w:]*)\{([^{}]*)\}", tree)
    if group is None:
        return [path for path in tree.split(",") if path]
    members = ",".join(group[1] + member for member in group[2].split(",") if member)
    return expand(tree[: group.start()] + members + tree[group.end() :])


def paths_in(code: str) -> list[str]:
    """The paths of `use` statements, and those that are written out in the code."""
    statement = re.compile(r"\buse\s+([\w:{},\s*]+);")
    paths = []
    for tree in statement.findall(code):
        without_aliases = re.sub(r"\s+as\s+\w+", "", tree)
        paths += expand(re.sub(r"\s", "", without_aliases))
    return paths + re.findall(r"\b(?:crate|super)(?:::\w+)+", statement.sub("", code))


def resolve(path: str, importer: Module, modules: set[Module]) -> Module:
    """The deepest module that a path names. For a path into another crate, that is the importer."""
    found = importer
    for name in path.split("::"):
        if name == "crate":
            found = ()
        elif name == "super":
            found = found[:-1]
        elif found + (name,) in modules:
            found += (name,)
        elif name != "self":
            break
    return found


def imports() -> dict[Module, set[Module]]:
    files = {module_of(file): file for file in SOURCE.rglob("*.rs") if not is_test(module_of(file))}
    graph = {}
    for module, file in files.items():
        used = {resolve(path, module, set(files)) for path in paths_in(product_code(file))}
        graph[module] = used - {module}
    return graph


def name(module: Module) -> str:
    return "::".join(("crate",) + module)


def problems(graph: dict[Module, set[Module]]) -> list[str]:
    found = []
    for module, used in sorted(graph.items()):
        if module[:1] in TOP_LEVEL:
            continue
        if module[0] not in MAY_USE:
            found.append(f"{name(module)} lies in a folder that has no row in MAY_USE")
            continue
        allowed = MAY_USE[module[0]] | {module[0]}
        for other in sorted(used):
            if not other or other[0] not in allowed:
                found.append(f"{name(module)} may not use {name(other)}")
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        found.append("a circle: " + " -> ".join(name(module) for module in reversed(error.args[1])))
    return found


def main() -> int:
    graph = imports()
    found = problems(graph)
    print("\n".join(found) or f"{len(graph)} files, and no circle")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
