#!/bin/sh
# Learns the starter corpus into a temporary dictionary, and translates with nothing but that.
# Usage: demo.sh YAKUGO
set -eu

yakugo=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM

show() {
    printf '\n$ yakugo'
    for word in "$@"; do
        case $word in
        *' '*) printf ' "%s"' "$word" ;;
        *) printf ' %s' "$word" ;;
        esac
    done
    echo
    "$yakugo" "$@" --dict "$scratch/dictionary"
}

show learn corpora/en-ja/starter.tsv
show rules play --no-system
printf '\nNeither "cello" nor "rugby" is in the corpus. The concept hierarchy picks the verb.\n'
show translate "She plays the cello." --no-system
show translate "They play rugby." --no-system
show explain "She plays the cello." --no-system
