import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import capitolato
from capitolato.api.starters import kinds


@pytest.fixture
def examples(root):
    return root / "examples"


@pytest.mark.parametrize(("name", "status"), [("trainer", 0), ("helicopter", 1), ("rpas", 0)])
def test_the_exit_status_follows_the_verdict(cli, examples, name, status):
    done = cli("classify", examples / f"{name}.yaml", examples / f"{name}-conditions.csv", "-o", "v.xlsx")
    assert done.exit_code == status
    assert ("NOT COMPLIANT" in done.stdout) == bool(status)
    assert Path("v.xlsx").is_file()


def test_json_is_alone_on_standard_output_and_equals_the_function_s_result(cli, examples):
    done = cli("draft", examples / "trainer.yaml", "--json", "-o", "d.xlsx")
    assert json.loads(done.stdout) == json.loads(capitolato.draft(examples / "trainer.yaml").to_json())


def test_messages_follow_the_language(cli, examples):
    table = examples / "helicopter-conditions.csv"
    done = cli("classify", examples / "helicopter.yaml", table, "--json", "--lang", "it")
    assert "inaccettabile" in json.loads(done.stdout)["findings"][0]["message"]
    assert "non esiste" in cli("draft", "missing.yaml", "--lang", "it").stderr


def test_refused_input_writes_nothing_and_names_every_fault(cli):
    Path("p.yaml").write_text("aircraft: {kind: boat, mass: 7400}\nfleat: {size: 1}\n")
    done = cli("draft", "p.yaml", "-o", "d.xlsx")
    assert done.exit_code == 2
    assert all(words in done.stderr for words in ("p.yaml", "aircraft.kind", "aircraft.mass", "'fleet'?"))
    assert [path.name for path in Path().iterdir()] == ["p.yaml"]


def test_an_input_is_never_overwritten(cli, examples):
    cli("draft", examples / "trainer.yaml", "-o", "d.xlsx")
    before = Path("d.xlsx").read_bytes()
    done = cli("classify", examples / "trainer.yaml", "d.xlsx", "-o", "./d.xlsx")
    assert (done.exit_code, Path("d.xlsx").read_bytes()) == (2, before)


@pytest.mark.parametrize("bad", ["d.pdf", "folder.xlsx", "file/d.xlsx"])
def test_an_output_that_cannot_be_written_is_refused_with_nothing_left_behind(cli, examples, bad):
    Path("folder.xlsx").mkdir()
    Path("file").touch()
    done = cli("draft", examples / "trainer.yaml", "-o", "good.xlsx", "-o", bad)
    assert done.exit_code == 2
    assert Path(bad).name in done.stderr
    assert sorted(path.name for path in Path().iterdir()) == ["file", "folder.xlsx"]


def test_a_column_is_named_with_or_without_quotes(cli, examples):
    Path("t.csv").write_text("id,severity,Rate = best,Rate = worst\nA,4,1e-5,2e-3\n")
    assert cli("classify", examples / "trainer.yaml", "t.csv").exit_code == 2
    for given in ("probability=Rate = best", 'probability="Rate = best"'):
        done = cli("classify", examples / "trainer.yaml", "t.csv", "--column", given, "--json")
        assert json.loads(done.stdout)["conditions"][0]["hri"] == "4B"


def test_the_starters_run_as_they_are_and_are_never_overwritten(cli):
    assert [cli("init", kind).exit_code for kind in kinds()] == [0] * len(kinds())
    assert cli("init", "programme").exit_code == 2
    for programme in ("programme.yaml", "helicopter.yaml", "rpas.yaml"):
        assert not any(requirement.needs for requirement in capitolato.draft(programme).requirements)
        assert cli("classify", programme, "conditions.csv").exit_code == 0
    assert cli("init", "overlay", "-o", "office/overlay.yaml").exit_code == 0
    assert cli("rules", "check", "office").exit_code == 0
    assert capitolato.draft("programme.yaml", rules="office").cumulative_catastrophic == 2.8e-7


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_narrow_console_and_another_clock_and_folder_give_the_same_bytes(examples, tmp_path, encoding):
    shutil.copy(examples / "trainer.yaml", tmp_path / "è.yaml")
    capitolato.draft(examples / "trainer.yaml", output=tmp_path / "here.xlsx", lang="both")
    environment = os.environ | {"PYTHONIOENCODING": encoding, "TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    command = [sys.executable, "-m", "capitolato", "draft", "è.yaml", "-o", "there.xlsx", "--lang", "both"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True)
    assert b"5.5e-7" in done.stdout
    assert (tmp_path / "there.xlsx").read_bytes() == (tmp_path / "here.xlsx").read_bytes()
