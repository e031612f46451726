#!/bin/sh
# Installs the checkout, editable, into a virtual environment, unless that is up to date.
# Usage: environment.sh FOLDER [EXTRA]
set -eu

venv=$1
extra=${2:-}
stamp=$venv/installed${extra:+-$extra}

# The tools' settings have no bearing on what is installed; a moved checkout has.
wanted=$(pwd -P; sed '/^\[tool\./,$d' pyproject.toml)
if ! { [ -x "$venv/bin/yakugo" ] && [ -x "$venv/bin/python" ] &&
    [ "$(cat "$stamp" 2>/dev/null)" = "$wanted" ]; }; then
    "$venv/bin/python" -m pip --version >/dev/null 2>&1 || "${PYTHON:-python3}" -m venv "$venv"
    echo "Installing Python packages into $venv" >&2
    "$venv/bin/python" -m pip install --quiet --editable ".${extra:+[$extra]}"
    printf '%s\n' "$wanted" >"$stamp"
fi

# pip compiles no editable install, so where Python may not save bytecode, every command would.
"$venv/bin/python" -m compileall -qq pyside || true
