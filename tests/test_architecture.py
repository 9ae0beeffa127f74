import ast
import re
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = [
    *("files", "stats", "platform"),
    "design",
    *("people", "inference", "calibration", "audience"),
    "store",
    "findings",
    *("exports", "counts", "library"),
    *("campaign", "importing", "replay"),
    *("planning", "simulation"),
    *("report", "cli"),
]
"""A folder imports only from those before it."""
UNKNOWN_TO = {
    "stats": ("auditor.files", "auditor.errors", "auditor.folder", "os", "pathlib", "time", "random"),
    "platform": ("auditor.files", "auditor.stats", "auditor.folder"),
    "store": ("auditor.people", "auditor.inference", "auditor.calibration", "auditor.audience"),
    "findings": ("rich", "typer", "jinja2", "matplotlib"),
    "report": ("auditor.stats", "scipy"),
}


def imports(folder):
    """Every module that the folder's files import, even inside a function, with the file."""
    files = list((ROOT / folder).rglob("*.py"))
    assert files
    for file in files:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((alias.name, file.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{file} has a relative import, which these tests cannot follow"
                yield from ((f"{node.module}.{alias.name}", file.name) for alias in node.names)


def found(folder, *packages, but=()):
    def within(module, names):
        return any(f"{module}.".startswith(f"{name}.") for name in names)

    return [(module, file) for module, file in imports(folder) if within(module, packages) and not within(module, but)]


def test_the_application_never_imports_an_adapter():
    assert found("auditor", "adapters") == []


@pytest.mark.parametrize("adapter", ["mock", "meta"])
def test_an_adapter_imports_only_the_interface_the_errors_and_itself(adapter):
    allowed = ("auditor.platform", "auditor.errors", f"adapters.{adapter}")
    assert found(f"adapters/{adapter}", "auditor", "adapters", but=allowed) == []


def test_the_interface_stands_alone():
    assert found("auditor/platform", "auditor", but=("auditor.platform", "auditor.errors")) == []


def test_every_folder_has_its_layer():
    assert {path.parent.name for path in (ROOT / "auditor").glob("*/__init__.py")} == set(LAYERS)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_layer_imports_no_later_one_and_nothing_that_it_need_not_know(layer):
    later = [f"auditor.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :]]
    assert found(f"auditor/{layer}", *later, *UNKNOWN_TO.get(layer, ())) == []


def test_no_modules_import_each_other_in_a_circle():
    files = {
        ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file
        for package in ("auditor", "adapters")
        for file in (ROOT / package).rglob("*.py")
    }

    def needed(file):
        for node in ast.parse(file.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.ImportFrom):
                names = (f"{node.module}.{alias.name}" for alias in node.names)
                yield from (name if name in files else node.module for name in names)

    order = TopologicalSorter({module: set(needed(file)) & files.keys() for module, file in files.items()})
    assert set(order.static_order()) == files.keys()


@pytest.mark.parametrize("package", ["auditor", "adapters/meta", "adapters/mock"])
def test_a_class_name_is_used_once(package):
    trees = (ast.parse(file.read_text(encoding="utf-8")) for file in (ROOT / package).rglob("*.py"))
    uses = Counter(node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef))
    assert uses
    assert [name for name, count in uses.items() if count > 1] == []


@pytest.mark.parametrize("package", ["auditor", "adapters"])
def test_no_text_is_multiplied_by_a_condition(package):
    def is_text(node):
        return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))

    def is_count(node):
        return isinstance(node, ast.Constant) or (isinstance(node, ast.Call) and ast.unparse(node.func) == "len")

    products = [
        f"{file.name}:{node.lineno}"
        for file in (ROOT / package).rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
        if is_text(node.left) and not is_count(node.right)
    ]
    assert products == []


def test_help_loads_no_heavy_library():
    program = "import sys\nfrom auditor.cli import main\ntry: main(['--help'])\nfinally: print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "typer" in loaded
    assert {"numpy", "pandas", "polars", "pydantic", "scipy", "sqlalchemy", "matplotlib"}.isdisjoint(loaded)


@pytest.mark.parametrize("package", ["auditor", "adapters"])
def test_nothing_needs_posix(package):
    assert found(package, "fcntl", "pwd", "grp", "resource", "termios", "pty", "syslog") == []


def test_only_the_tests_themselves_know_which_one_decides():
    asking = re.compile(
        r"""(verdict|\.name) *(==|!=|in|not in) *\(?["'](replicated|calibrated|corrected)|\.by_replicated"""
    )
    files = [file for ending in ("py", "html", "jinja") for file in (ROOT / "auditor").rglob(f"*.{ending}")]
    assert [file.name for file in files if asking.search(file.read_text(encoding="utf-8"))] == []
