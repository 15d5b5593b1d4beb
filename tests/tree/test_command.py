import hashlib
import json
import math
import subprocess
import sys
import zipfile

import pytest

import capitolato
from capitolato.regulations.tree import solving
from capitolato.regulations.tree.declaration import TREE
from capitolato.web import jobs
from capitolato.web.posts import Post

HEAD = "id,type,inputs,k,probability,rate,interval\n"


def table(*rows):
    return capitolato.Source("tree.csv", data=(HEAD + "\n".join(rows)).encode())


def test_a_latent_failure_gives_the_readings_figures(cli, tmp_path):
    cli("init", "tree")
    done = cli("tree", "tree.csv", "--flight-time", "2 h", "--json")
    result = json.loads(done.stdout)
    (top,) = result["tops"]
    flights = [math.expm1(-2e-4) * math.expm1(-2e-5 * k) for k in range(1, 501)]
    assert done.exit_code == 0 and top["exact"] and not result["warnings"]
    assert top["probability"] == pytest.approx(sum(flights) / 500, rel=1e-9, abs=0)
    assert f"{top['per_flight_hour']:.3e} {top['worst_per_flight_hour']:.3e}" == "4.993e-07 9.949e-07"
    assert top["single_failures"] == [] and top["cut_sets"][0]["events"] == ["pump", "monitor"]
    assert result["inputs"][0]["sha256"] == hashlib.sha256((tmp_path / "tree.csv").read_bytes()).hexdigest()
    assert any("no conformity" in (step["reading"] or "") for step in result["trace"])
    assert "4.993×10⁻⁷" in cli("tree", "tree.csv", "--flight-time", "120 min").stdout


def test_a_chosen_gate_without_rates_needs_no_flight_time():
    rows = "T,and,G c", "G,or,a b", "a,event,,,0.1", "b,event,,,0.2", "c,event,,,,1e-5"
    (top,) = capitolato.tree(table(*rows), top="G").tops
    assert (top.probability, top.per_flight_hour) == (pytest.approx(0.28), None)
    assert top.single_failures == ["a", "b"]
    assert [(each.event, each.birnbaum) for each in top.importances] == [
        ("b", pytest.approx(0.9)),
        ("a", pytest.approx(0.8)),
    ]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ([], ["--flight-time", "pump"]),
        (["--flight-time", "2", "--top", "FC1"], ["no unit", "Did you mean 'FC-1'"]),
        (["--flight-time", "0 h"], ["from 1 s"]),
        (["--flight-time", "2 h", "--top", "pump"], ["no gate 'pump'"]),
    ],
)
def test_bad_options_are_refused_together(cli, options, said):
    cli("init", "tree")
    done = cli("tree", "tree.csv", *options)
    assert done.exit_code == 2 and all(words in " ".join(done.output.split()) for words in said)


def test_a_tree_past_the_budget_is_refused(monkeypatch):
    monkeypatch.setattr(solving, "NODE_BUDGET", 1000)
    names = [f"e{n}" for n in range(200)]
    with pytest.raises(capitolato.InputError, match="'T' is past the budget"):
        capitolato.tree(table(f"T,vote,{' '.join(names)},100", *(f"{name},event,,,0.1" for name in names)))


@pytest.mark.parametrize(("gate", "said"), [("or", "no failure at all"), ("and", "cannot occur")])
def test_a_constant_top_is_warned_of(gate, said, tmp_path):
    result = capitolato.tree(table(f"T,{gate},a N", "N,not,a", "a,event,,,0.1"), output=tmp_path / "a.xlsx")
    assert [said in warning for warning in result.warnings] == [True]


def test_a_bound_is_labelled_and_on_the_safe_side():
    periods = (1009, 1013, 1019)
    source = table("T,and,e1009 e1013 e1019", *(f"e{n},event,,,,1e-6,{n} h" for n in periods))
    job = solving.tree_job(source, flight_time="1 h")
    # Coprime periods meet in every combination, so the mean is the product of the means.
    true = math.prod(sum(-math.expm1(-1e-6 * k) for k in range(1, n + 1)) / n for n in periods)
    assert not job.result.tops[0].exact and job.result.tops[0].probability >= true
    assert "upper bounds" in job.result.warnings[0]
    assert str(job.document("en").sections[0].blocks[0].rows[0][1].value).startswith("≤")


def test_only_a_file_is_drawn(root, tmp_path):
    example = root / "examples/hydraulics-tree.csv"
    code = "import capitolato,sys; capitolato.tree(sys.argv[1], flight_time='2 h'); print([*sys.modules])"
    assert b"matplotlib" not in subprocess.check_output([sys.executable, "-c", code, example])
    capitolato.tree(example, flight_time="2 h", output=tmp_path / "a.docx", lang="both")
    with zipfile.ZipFile(tmp_path / "a.docx") as archive:
        assert any(name.endswith(".png") for name in archive.namelist())


def test_the_route_takes_an_upload_with_no_form(root):
    upload = capitolato.Source("tree.csv", data=(root / "examples/hydraulics-tree.csv").read_bytes())
    answer = jobs.run(TREE, Post(None, {}, {"flight_time": "2 h", "top": ""}, {"file": [upload]}))
    assert [tab["key"] for tab in answer["tabs"]] == [
        "summary",
        "cut_sets",
        "importances",
        "drawing",
        "method",
    ]
