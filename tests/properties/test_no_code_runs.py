"""Nothing in a case or a pack is run as Python."""

import json
import re
from contextlib import suppress
from pathlib import Path

import pytest

import checker
from checker.errors import InputError
from checker.language import emit
from checker.text.yaml_reader import read_yaml
from tests.properties.corpus import plain
from tests.properties.test_no_traceback import verified

PACK = json.dumps(plain(read_yaml(str(Path(__file__).with_name("pack.yaml")))))
NAMES = ("floors", "loads", "kinds", "curve", "factor", "heavy", "dead", "A", "cap", "twice", "x", "t", "toy", "code")
ESCAPES = ("{}+planted()", "{}'+planted()+'", '{}"+planted()+"', "{}\n planted()", "{}\\", "{}=planted()")


def names_in(code):
    inner = (name for each in code.co_consts if hasattr(each, "co_names") for name in names_in(each))
    return {*code.co_names, *inner}


@pytest.mark.parametrize("name", NAMES)
def test_no_name_or_word_of_a_pack_becomes_code(name, tmp_path, monkeypatch):
    compiled = set()

    def watched(*arguments):
        code = compile(*arguments)
        compiled.update(names_in(code))
        return code

    monkeypatch.setattr(emit, "compile", watched, raising=False)
    emit._function_code.cache_clear()
    for form in ("{}", *ESCAPES, "class", "None", "__class__", "_item"):
        planted = json.dumps(form.format(name))[1:-1]
        (tmp_path / "rules.yaml").write_text(planted.join(re.split(rf"\b{name}\b", PACK)), encoding="utf-8")
        with suppress(InputError):
            verified(tmp_path / "rules.yaml")
    assert "bounded" in compiled
    assert not compiled & {"planted", "__class__"}


def test_a_yaml_tag_makes_no_object(tmp_path):
    (tmp_path / "case.yaml").write_text(f"name: !!python/object/apply:builtins.open ['{tmp_path / 'made'}', w]\n")
    with pytest.raises(InputError, match="is not allowed"):
        checker.check(tmp_path / "case.yaml")
    assert [path.name for path in tmp_path.iterdir()] == ["case.yaml"]
