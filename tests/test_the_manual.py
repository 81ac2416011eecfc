"""The commands in the README and the docs are run, in order, beside a copy of the examples.

A `sh` block's `rulecheck` lines must end with status 0, or with that of their `# exit N`.
A `yaml` block that starts with `# name.yaml` is saved under that name, and a `python` block is run.
"""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(sh|yaml|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)
RUNNABLE = re.compile(r"^```python\n|^```sh\n(?:[^`].*\n)*?.*\brulecheck ", re.MULTILINE)


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize(
    "page", [p for p in PAGES if RUNNABLE.search(p.read_text("utf-8"))], ids=name
)
def test_commands(page, run_cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for language, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if language == "python":
            exec(block, {})
        elif language == "yaml" and (file := re.match(r"# (\S+\.yaml)\n", block)):
            Path(file[1]).write_text(block, encoding="utf-8")
        elif language == "sh":
            for line in re.findall(r"(?:^|bin/)rulecheck (.*)", block.replace("\\\n", " "), re.M):
                expected = re.search(r"# exit (\d)", line)
                run = run_cli(*shlex.split(line, comments=True))
                assert run.status == (int(expected[1]) if expected else 0), f"{line}\n{run.err}"


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links(page):
    links = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_generated_pages_are_current():
    for page, text in runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]().items():
        assert page.read_text(encoding="utf-8") == text, "run: python docs/generate.py"
