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
    job = solving.tree_job([source], flight_time="1 h")
    # Coprime periods meet in every combination, so the mean is the product of the means.
    true = math.prod(sum(-math.expm1(-1e-6 * k) for k in range(1, n + 1)) / n for n in periods)
    assert not job.result.tops[0].exact and job.result.tops[0].probability >= true
    assert "upper bounds" in job.result.warnings[0]
    assert str(job.document("en").sections[0].blocks[0].rows[0][1].value).startswith("≤")


@pytest.mark.parametrize("hours", [0.5, 1, 8])
def test_a_long_flight_does_not_dilute_a_risk_of_one_phase(hours):
    rows = b"id,type,inputs,rate,exposure\nFC-1,and,a b,,\na,event,,8e-4,3 min\nb,event,,8e-4,3 min\n"
    result = capitolato.tree(capitolato.Source("t.csv", data=rows), flight_time=f"{hours} h")
    (top,), both = result.tops, math.expm1(-8e-4 / 20) ** 2
    expected = pytest.approx((both, both, both / min(hours, 1)), rel=1e-9, abs=0)
    assert (top.probability, top.at_risk_part, top.per_flight_hour) == expected
    assert any("7.6.1.4" in step.source for step in result.trace)


def test_an_exposure_is_a_time_at_risk_or_an_interval():
    rows = b"id,type,inputs,rate,exposure time\nFC-1,and,a b,,\na,event,,1e-5,3 min\nb,event,,1e-5,500 h\n"
    (top,) = capitolato.tree(capitolato.Source("t.csv", data=rows), flight_time="2 h").tops
    assert f"{top.probability:.4e} {top.per_flight_hour:.4e}" == "1.2529e-09 1.2529e-09"


@pytest.mark.parametrize(
    ("active", "latent", "rules"),
    [
        (1e-7, 1e-5, ["latent-probability"]),
        (1e-3, 1e-9, ["residual-risk"]),
        (1e-5, 1e-6, []),
    ],
)
def test_the_civil_limits_on_latent_failures_are_for_review(active, latent, rules):
    source = table("T,and,a b", f"a,event,,,,{active}", f"b,event,,,,{latent},1000 h")
    result = capitolato.tree(source, flight_time="2 h")
    assert [(f.rule, f.status, f.conditions) for f in result.findings] == [
        (r, "review", ("T",)) for r in rules
    ]
    assert result.passes


def test_a_model_may_be_in_several_files(cli, tmp_path):
    gate = '<define-gate name="top"><and><basic-event name="a"/><basic-event name="b"/></and></define-gate>'
    event = '<define-basic-event name="{}"><float value="{}"/></define-basic-event>'.format
    texts = {
        "gates.xml": f'<define-fault-tree name="t">{gate}</define-fault-tree>',
        "data.xml": f"<model-data>{event('a', 0.1)}{event('b', 0.2)}</model-data>",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(f"<opsa-mef>{text}</opsa-mef>")
    paths, printed = [tmp_path / name for name in texts], json.loads(cli("tree", *texts, "--json").stdout)
    assert printed["tops"][0]["probability"] == pytest.approx(0.02)
    assert [each["name"] for each in printed["inputs"]] == [*texts]
    assert capitolato.tree(*paths).tops == capitolato.tree(paths).tops
    uploads = [capitolato.Source(path.name, data=path.read_bytes()) for path in paths]
    assert "2×10⁻²" in jobs.run(TREE, Post(None, {}, {}, {"file": uploads}))["tabs"][0]["html"]


def test_what_was_not_read_is_warned_of():
    rows = b"id,type,inputs,rate,Zeta\nT,and,a b,,\na,event,,1e-5,2\nb,event,,1e-5,4000\n"
    result = capitolato.tree(capitolato.Source("t.csv", data=rows), flight_time="2 h")
    assert any("could change the figures" in each and "4000" in each for each in result.warnings)


def test_an_improbable_single_failure_is_among_the_dominant_paths():
    rows = "T,or,G H", "G,and,a b", "H,and,ice pin", "a,event,,,0.1", "b,event,,,0.1", "ice,event,,,1"
    job = solving.tree_job([table(*rows, "pin,event,,,1e-12")])
    assert job.result.tops[0].single_failures == ["pin"]
    cut_sets = job.document("en").sections[1].blocks[1].rows
    assert [(str(row[1].value), row[2]) for row in cut_sets] == [("1 *", "a, b"), ("2 *", "ice, pin")]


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


def test_an_interval_in_flights_is_measured_by_the_flight_time():
    table = b"id,type,inputs,rate,interval\nT,and,a b,,\na,event,,1e-4,\nb,event,,1e-5,500 flights\n"
    result = capitolato.tree(capitolato.Source("tree.csv", data=table), flight_time="2 h")
    assert result.tops[0].per_flight_hour == pytest.approx(4.993e-7, rel=1e-3)
