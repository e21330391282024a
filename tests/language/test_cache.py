"""The cache only ever saves time. These run whole processes, on a tiny set of built-in rules."""

import os
import shutil
import struct
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
RULE = """format: 1
inputs: {span: {title: Span, unit: ft}}
checks:
  test.span: {title: Short enough, unit: ft, require: span <= %s ft, cite: §1}
"""
PACK = """format: 1
tables: {limits: {title: Limits, file: .data/limits.csv, columns: {longest: ft}}}
checks: {test.own: {title: Own, unit: ft, require: span <= limits("joist").longest, cite: Manual}}
"""


@pytest.fixture
def project(tmp_path):
    for folder in ("checker", "schemas"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "rules").mkdir()
    shutil.copy(ROOT / "rules/editions.yaml", tmp_path / "rules")
    (tmp_path / "rules/span.yaml").write_text(RULE % 30, encoding="utf-8")
    (tmp_path / "case.yaml").write_text("span: 20 ft\n")
    return tmp_path


def start(project, cache="cache"):
    command = [sys.executable, "-m", "checker", "case.yaml", "--format", "json"]
    environment = {**os.environ, "CODECHECK_CACHE": str(project / cache)}
    return subprocess.Popen(command, cwd=project, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


def finish(process):
    output, errors = process.communicate()
    return process.returncode, output, b"compiling" in errors


def test_a_damaged_stale_or_unwritable_cache_changes_nothing(project):
    status, first, compiled = finish(start(project))
    assert (status, compiled) == (0, True)
    assert finish(start(project)) == (0, first, False)

    [file] = (project / "cache").iterdir()
    whole = file.read_bytes()
    # The formula's code is read only in the middle of the check, so that is when its damage comes to light.
    flipped = [bytearray(whole), bytearray(whole)]
    flipped[0][40] ^= 1
    flipped[1][whole.index(struct.pack("<d", 30 * 12.0))] ^= 1
    for damaged in (b"", whole[:-9], *flipped):
        file.write_bytes(damaged)
        assert finish(start(project)) == (0, first, True)

    assert finish(start(project, cache="case.yaml/not-a-folder")) == (0, first, True)

    (project / "rules/span.yaml").write_text(RULE % 10, encoding="utf-8")
    assert finish(start(project))[::2] == (1, True)


def test_a_changed_table_of_a_pack_is_read_again_even_in_a_hidden_folder(project):
    (project / "pack/.data").mkdir(parents=True)
    (project / "pack/rules.yaml").write_text(PACK)
    (project / "case.yaml").write_text("span: 20 ft\nrules: pack\n")
    for longest, status in ((25, 0), (15, 1)):
        (project / "pack/.data/limits.csv").write_text(f"kind,longest\njoist,{longest}\n")
        assert finish(start(project))[0] == status


def test_a_running_program_sees_a_changed_table_and_outlives_a_cut_cache(project):
    (project / "pack/.data").mkdir(parents=True)
    (project / "pack/rules.yaml").write_text(PACK)
    (project / "pack/.data/limits.csv").write_text("kind,longest\njoist,25\n")
    (project / "case.yaml").write_text("span: 20 ft\nrules: pack\n")
    assert finish(start(project))[0] == 0
    script = (
        "import checker, pathlib; from checker.language.cache import load_rules; load_rules(['pack']);"
        "[each.write_bytes(b'') for each in pathlib.Path('cache').iterdir()];"
        "print(checker.check('case.yaml').verdict);"
        "pathlib.Path('pack/.data/limits.csv').write_text('kind,longest\\njoist,15');"
        "print(checker.check('case.yaml').verdict)"
    )
    environment = {**os.environ, "CODECHECK_CACHE": "cache"}
    run = subprocess.run([sys.executable, "-c", script], cwd=project, env=environment, capture_output=True, check=True)
    assert run.stdout.split() == [b"pass", b"fail"]


def test_eight_first_runs_at_once_agree(project):
    results = [finish(process)[:2] for process in [start(project) for _ in range(8)]]
    assert set(results) == {(0, results[0][1])}
    assert [file.suffix for file in (project / "cache").iterdir()] == [".rules"]
    assert finish(start(project)) == (0, results[0][1], False)


def test_a_check_loads_no_definition_of_a_topic_that_its_case_lacks():
    script = (
        "import checker, gc; from checker.language.model import Definition;"
        "checker.check({'snow': {'pg': '30 psf'}}, 'asce7-16');"
        "print(*{each.scope.partition('.')[0] for each in gc.get_objects() if isinstance(each, Definition)})"
    )
    for _ in range(2):  # the first may have to compile them all
        run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True, text=True)
    assert {"snow"} <= set(run.stdout.split()) <= {"snow", "building"}


def test_the_rules_compile_to_the_same_pieces_whatever_the_order_of_sets():
    """A damaged piece is replaced by the one of the same number, from another process."""
    script = """
import hashlib, marshal, pickle, pickletools
from checker.language.compiler import compile_rules
from checker.language.locations import RULES
from checker.language.pickling import pickled

def contents(piece):
    if piece.startswith(pickle.PROTO):
        return [argument for code, argument, _ in pickletools.genops(piece) if code.name.startswith("BININT")]
    value = marshal.loads(piece)
    return value[:3] if isinstance(value, tuple) else value  # of a recipe: all but its code

print(hashlib.sha256(repr(list(map(contents, pickled(compile_rules([RULES]))))).encode()).hexdigest())
"""
    environments = ({**os.environ, "PYTHONHASHSEED": seed} for seed in ("1", "2"))
    command = [sys.executable, "-c", script]
    first, second = (subprocess.check_output(command, cwd=ROOT, env=each) for each in environments)
    assert first == second


def test_a_warm_check_imports_neither_sympy_nor_jsonschema():
    script = (
        "import sys; from checker.cli import main; status = main(['cases/hunter.yaml']);"
        "print(status, [name for name in ('sympy', 'jsonschema') if name in sys.modules])"
    )
    for _ in range(2):
        run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True)
    assert run.stdout.splitlines()[-1] == b"1 []"


def test_only_its_own_old_files_are_deleted(project):
    (project / "cache").mkdir()
    foreign = [project / "cache" / name for name in ("99-udev.rules", f"{'ab' * 16}.rules", ".rules")]
    old = [project / "cache" / f"{number:032x}.rules" for number in range(30)]
    for number, file in enumerate([*foreign, *old]):
        file.write_bytes(b"" if file in foreign else bytes.fromhex(file.stem))
        file.chmod(0o600)
        os.utime(file, (number, number))
    assert finish(start(project))[0] == 0
    assert [file.exists() for file in (*foreign, *old)] == [True] * 3 + [False] * 7 + [True] * 23


@pytest.mark.skipif(os.name != "posix", reason="needs owners and modes")
def test_a_file_that_another_user_could_have_written_is_not_loaded(project):
    first = finish(start(project))[1]
    [file] = (project / "cache").iterdir()
    file.chmod(0o666)
    assert finish(start(project)) == (0, first, True)
    if os.geteuid() == 0:
        os.chown(file, 12345, -1)
        assert finish(start(project)) == (0, first, True)
    assert finish(start(project)) == (0, first, False)
