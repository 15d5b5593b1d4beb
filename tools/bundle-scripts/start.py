"""Installs Capitolato beside this file, once and with no network. Then opens the page, or runs a command."""

import os
import subprocess
import sys
import sysconfig
import venv
from contextlib import suppress
from pathlib import Path

NEEDED = ("@PYTHON@", "@PLATFORM@")
HERE = Path(__file__).resolve().parent
VENV = HERE / "venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")


def install() -> None:
    found = (f"{sys.version_info.major}.{sys.version_info.minor}", sysconfig.get_platform())
    if found != NEEDED:
        raise OSError(f"this bundle needs Python {' for '.join(NEEDED)}, not {' for '.join(found)}")
    wheels = sorted(wheel.name for wheel in (HERE / "wheels").glob("*.whl"))
    if not wheels:
        raise OSError("the folder 'wheels' is missing or empty; extract the whole zip first")
    # A virtual environment breaks when it is moved, or when its Python is.
    stamp, state = VENV / "installed", "\n".join([str(HERE), sys.base_prefix, *wheels]).encode()
    if stamp.exists() and stamp.read_bytes() == state:
        return
    print("Installing Capitolato. This takes a few minutes, once.", file=sys.stderr, flush=True)
    venv.create(VENV, with_pip=True, clear=True)
    pip = [BIN / "python", "-I", "-m", "pip", "--isolated", "--disable-pip-version-check", "--quiet"]
    offline = ["--no-index", "--no-compile", "--find-links", "wheels"]
    if subprocess.call([*pip, "install", *offline, "capitolato[geo]"], cwd=HERE):
        raise OSError("pip says why above; extract the zip again, into a new folder with a short path")
    stamp.write_bytes(state)


if __name__ == "__main__":
    try:
        install()
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"Capitolato was not installed: {error}.", file=sys.stderr)
        # Status 1 would read as "does not pass".
        sys.exit(3)
    with suppress(KeyboardInterrupt):
        sys.exit(subprocess.call([BIN / "capitolato", *(sys.argv[1:] or ["serve"])]))
    sys.exit(130)
