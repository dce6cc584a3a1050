#!/usr/bin/env bash
# Sourced by the scripts beside it. Enters a scratch folder, $work, with the working tree in a repository of its
# own, so that changes not yet committed are tried too.
set -euo pipefail
root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

git init --quiet --initial-branch=main repository
git --git-dir=repository/.git --work-tree="$root" add --all
git -C repository -c user.name=multroot -c user.email= commit --quiet --message "Snapshot"

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

# The command and the Octave function that are installed under this prefix.
check_command() {
  "$1/bin/multroot" --format json -e "1 -9 27 -27" | jq -e '.roots[0].multiplicity == 3' >/dev/null ||
    fail "$1: the command does not find a triple root"
  octave -W --no-history --norc --path "$1/share/octave/site/m" --eval "assert(multroot([1 -2 1]), [1 2])" ||
    fail "$1: the Octave function does not find a double root"
}

# check_notices FILE PROGRAM...: the notices are there, and no code under the LGPL is compiled in.
check_notices() {
  local name needed program
  for name in openblas lapack cli11 fmtlib onetbb gmp mpfr4 "GNU LESSER GENERAL PUBLIC LICENSE"; do
    grep -qF "$name" "$1" || fail "the notices do not name $name"
  done
  for program in "${@:2}"; do
    needed=$(readelf --dynamic "$program" | grep NEEDED)
    [[ $needed == *libgmp* && $needed == *libmpfr* ]] || fail "$program does not load GMP and MPFR"
    [[ $needed == *libquadmath* || $needed == *libgfortran* || $needed == *liblapack* ]] ||
      fail "$program does not load libquadmath"
  done
}
