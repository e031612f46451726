#!/bin/sh
# Installs whichever of the named needs this machine lacks.
# Usage: system-packages.sh NEED...   (make python prolog wordnet git compiler debootstrap chromium gettext)
set -eu

PYTHON=${PYTHON:-python3}

has_command() {
    command -v "$1" >/dev/null 2>&1
}

has_wordnet() {
    brew_prefix=$(brew --prefix 2>/dev/null) || brew_prefix=/usr/local
    for folder in "${WNSEARCHDIR:-}" /usr/share/wordnet /usr/share/wordnet-3.0/dict \
        /usr/local/WordNet-3.0/dict "$brew_prefix/opt/wordnet/dict"; do
        [ -f "$folder/data.noun" ] && return
    done
    return 1
}

is_met() {
    case $1 in
    python) "$PYTHON" -c 'import sys, ensurepip; sys.exit(sys.version_info < (3, 11))' 2>/dev/null ;;
    prolog) swipl -f none -g 'use_module(library(plunit))' -t halt >/dev/null 2>&1 ;;
    wordnet) has_wordnet ;;
    compiler) has_command cc && [ -f "$("$PYTHON" -c 'import sysconfig; print(sysconfig.get_path("include"))')/Python.h" ] ;;
    chromium) has_command chromium || [ -x "${YAKUGO_CHROMIUM:-}" ] ;;
    gettext) has_command msgfmt ;;
    debootstrap) [ -x /usr/sbin/debootstrap ] ;;
    *) has_command "$1" ;;
    esac
}

debian_packages() {
    case $1 in
    python) echo python3 python3-venv ca-certificates ;;
    prolog) echo swi-prolog-nox ;;
    wordnet) echo wordnet-base ;;
    compiler) echo gcc libc6-dev python3-dev ;;
    debootstrap) echo debootstrap debian-archive-keyring ;;
    *) echo "$1" ;;
    esac
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

fail() {
    echo "$1" >&2
    exit 1
}

missing=
packages=
for need in "$@"; do
    if ! is_met "$need"; then
        missing="$missing $need"
        packages="$packages $(debian_packages "$need")"
    fi
done
[ -n "$missing" ] || exit 0

if [ "$(uname)" = Darwin ]; then
    fail "Missing:$missing. Run \`brew install python swi-prolog wordnet\`, then try again."
elif ! has_command apt-get; then
    fail "Missing:$missing. Install your system's equivalents of:$packages"
elif [ "$(id -u)" != 0 ] && ! has_command sudo; then
    fail "Missing:$missing. Run as root: apt-get install$packages"
fi

echo "Installing$packages" >&2
# One unreachable third-party source must not stop packages that come from Debian's own.
as_root apt-get update -qq || true
# shellcheck disable=SC2086
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $packages

for need in $missing; do
    is_met "$need" || fail "Still missing after installing$packages: $need. See docs/install.md."
done
