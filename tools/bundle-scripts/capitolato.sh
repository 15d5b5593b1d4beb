#!/bin/sh
exec "${PYTHON:-python@PYTHON@}" "$(dirname "$0")/start.py" "$@"
