import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FLOW = ["people", "inference", "calibration", "audience", "store", "campaign", "report", "cli"]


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


@pytest.mark.parametrize("stage", FLOW[:-1])
def test_no_stage_imports_a_later_one(stage):
    later = [f"auditor.{name}" for name in FLOW[FLOW.index(stage) + 1 :]]
    assert found(f"auditor/{stage}", *later) == []


def test_the_analysis_touches_no_file_store_or_platform():
    stages = [f"auditor.{name}" for name in (*FLOW, "platform", "files", "folder")]
    assert found("auditor/analysis", *stages, "os", "pathlib", "time", "random") == []


def test_help_loads_no_heavy_library():
    program = "import sys\nfrom auditor.cli import main\ntry: main(['--help'])\nfinally: print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "typer" in loaded
    assert {"numpy", "pandas", "polars", "pydantic", "scipy", "sqlalchemy", "matplotlib"}.isdisjoint(loaded)


@pytest.mark.parametrize("package", ["auditor", "adapters"])
def test_nothing_needs_posix(package):
    assert found(package, "fcntl", "pwd", "grp", "resource", "termios", "pty", "syslog") == []
