#!/bin/sh
# Runs make on a copy of the checkout, in a Debian 13 root that is built once and then reused.
# Usage: in-debian-13.sh TARGET...
#
# Its mounts are in a namespace that ends with the run, so the root is safe to delete.
set -eu

root=${YAKUGO_DEBIAN_ROOT:-/var/cache/yakugo/debian-13}
PYTHON=${PYTHON:-python3}

fail() {
    echo "$1" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo --preserve-env=http_proxy,https_proxy,no_proxy "$@"; fi
}

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | grep -E '^(https?|ftp):' | head -n 1
}

build_root() {
    scripts/system-packages.sh debootstrap
    [ -n "$(debian_mirror)" ] || as_root apt-get update -qq || true
    echo "Building a Debian 13 root in $root" >&2
    as_root mkdir -p "$root"
    # Where apt names no mirror, as on a derivative of Debian, debootstrap has its own default.
    # shellcheck disable=SC2046
    as_root /usr/sbin/debootstrap --variant=minbase --include=make,ca-certificates \
        trixie "$root" ${DEBIAN_MIRROR:-$(debian_mirror)} >/dev/null ||
        fail "debootstrap failed: see $root/debootstrap/debootstrap.log, then delete $root."
    as_root touch "$root/.built"
}

pip_setting() {
    "$PYTHON" -m pip config list 2>/dev/null | sed -n "s/^[^.]*\.$1='\(.*\)'$/\1/p" | head -n 1
}

share_network_settings() {
    for file in /etc/hosts /etc/resolv.conf; do
        [ ! -f "$file" ] || as_root cp -L --remove-destination "$file" "$root$file"
    done
    certificates=$(pip_setting cert)
    as_root cp -L "${certificates:-${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt}}" \
        "$root/etc/ssl/host.crt"
    {
        apt-config dump | grep -iE '^Acquire::https?::Proxy[ :]' || true
        echo 'Acquire::https::CaInfo "/etc/ssl/host.crt";'
        echo 'Dpkg::Use-Pty "false";'
    } | as_root tee "$root/etc/apt/apt.conf.d/90host" >/dev/null
    {
        printf '[global]\ncert = /etc/ssl/host.crt\n'
        for name in index-url proxy trusted-host default-timeout; do
            value=$(pip_setting "$name")
            [ -z "$value" ] || echo "$name = $value"
        done
    } | as_root install -m 600 /dev/stdin "$root/etc/pip.conf"
}

copy_checkout() {
    as_root mkdir -p "$root/yakugo"
    as_root find "$root/yakugo" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
    tar -c --exclude=.git --exclude=.venv --exclude=__pycache__ --exclude='.*_cache' . |
        as_root tar -x --no-same-owner -C "$root/yakugo"
}

# mypy, Dask and Chromium read /proc, and the REPL's tests need terminals. A container may forbid
# mounts; the janus tests need none.
with_mounts() {
    # shellcheck disable=SC2016
    as_root unshare --mount-proc="$root/proc" sh -c \
        'mount -t devpts -o newinstance,ptmxmode=666 devpts "$0/dev/pts" && exec "$@"' "$root" "$@"
}

in_root() {
    if with_mounts true 2>/dev/null; then
        with_mounts /usr/sbin/chroot "$root" "$@"
    else
        echo "This machine forbids mounting /proc and /dev/pts, which make test needs." >&2
        as_root /usr/sbin/chroot "$root" "$@"
    fi
}

command -v apt-get >/dev/null ||
    fail "janus-swi needs SWI-Prolog 9.1.12 or later. Upgrade it, or run this on Debian."

[ -f "$root/.built" ] || build_root
share_network_settings
copy_checkout
in_root env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
    ${http_proxy:+"http_proxy=$http_proxy"} ${https_proxy:+"https_proxy=$https_proxy"} \
    ${no_proxy:+"no_proxy=$no_proxy"} make -C /yakugo "$@"
