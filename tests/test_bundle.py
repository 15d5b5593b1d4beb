"""These fetch wheels from the index that pip is set to use."""

import os
import subprocess
import sys
import zipfile
from email import message_from_bytes

import openpyxl
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name, parse_wheel_filename


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def unpacked(root, tmp_path, *options):
    run(sys.executable, root / "tools/bundle.py", "-o", tmp_path, *options)
    (path,) = tmp_path.glob("*.zip")
    folder = tmp_path / "an office"
    with zipfile.ZipFile(path) as archive:
        archive.extractall(folder)
    path.unlink()
    return folder


def test_the_windows_bundle_is_complete_for_windows(root, tmp_path):
    folder = unpacked(root, tmp_path, "--python", "3.12")
    windows = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows"}
    windows |= {"platform_machine": "AMD64", "python_version": "3.12", "python_full_version": "3.12.0"}
    versions, needs = {}, []
    for wheel in (folder / "wheels").iterdir():
        name, versions[name], _, tags = parse_wheel_filename(wheel.name)
        assert any(t.platform in {"any", "win_amd64"} and t.abi in {"none", "abi3", "cp312"} for t in tags)
        with zipfile.ZipFile(wheel) as archive:
            entry = next(n for n in archive.namelist() if n.partition("/")[2] == "METADATA")
            metadata = message_from_bytes(archive.read(entry))
        assert "3.12.0" in SpecifierSet(metadata.get("Requires-Python", ""))
        markers = {**windows, "extra": "geo" if name == "capitolato" else ""}
        listed = map(Requirement, metadata.get_all("Requires-Dist", []))
        needs += [need for need in listed if not need.marker or need.marker.evaluate(markers)]
    assert {canonicalize_name(need.name) for need in needs} == set(versions) - {"capitolato"}
    assert all(versions[canonicalize_name(need.name)] in need.specifier for need in needs)
    assert {"rasterio", "pyogrio"} <= set(versions)
    assert "durable-rules" not in versions
    script = (folder / "Capitolato.bat").read_bytes()
    assert b"py -3.12" in script
    assert script.count(b"\n") == script.count(b"\r\n")

    wrong = subprocess.run([sys.executable, folder / "start.py"], capture_output=True, text=True, check=False)
    assert wrong.returncode == 3
    assert "needs Python 3.12 for win-amd64" in wrong.stderr


def test_the_linux_bundle_installs_with_no_index_and_drafts(root, tmp_path):
    folder = unpacked(root, tmp_path, "--system", "linux")
    start = ["sh", folder / "capitolato.sh"]
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHON": sys.executable, "PYTHONPATH": ""}}
    version = next(folder.glob("wheels/capitolato-*")).name.split("-")[1]
    assert version in run(*start, "--version", **options).stdout
    draft = run(*start, "draft", root / "examples/trainer.yaml", "-o", "draft.xlsx", **options)
    assert "Installing" not in draft.stderr
    assert len(openpyxl.load_workbook(tmp_path / "draft.xlsx").sheetnames) > 1
