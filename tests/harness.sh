# shellcheck shell=bash
# Sourced by test scripts, which define test_* functions and end with run_tests.
# Each test runs under `set -e` in an empty folder of its own. ONLY=pattern picks tests by name.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
LCDBAKE=${LCDBAKE:-$ROOT/build/lcdbake}
export FIXTURES=$ROOT/tests/fixtures
export PATH=${LCDBAKE%/*}:$PATH LC_ALL=C.UTF-8
# Sanitizers exit with 1 by default, which tests of bad input would take for a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
unset MAKEFLAGS MAKELEVEL MFLAGS CFLAGS BUILD LCDBAKE_FONT_PATH

fail() {
    echo "$*" >&2
    exit 1
}

# exits STATUS COMMAND...: checks the exit status, and keeps the output in ./stdout and ./stderr.
exits() {
    local expected=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    [ "$status" -eq "$expected" ] || fail "$* exited with $status, not $expected: $(cat stderr)"
}

# contains FILE TEXT...
contains() {
    local file=$1 text
    shift
    for text in "$@"; do
        grep -qaF -- "$text" "$file" || fail "'$text' is not in $file: $(head -c 2000 "$file")"
    done
}

# lacks FILE TEXT
lacks() {
    [ -f "$1" ] || fail "$1 is missing"
    if grep -qaF -- "$2" "$1"; then fail "'$2' is in $1: $(head -c 2000 "$1")"; fi
}

# says TEXT...: the last command given to `exits` printed each on standard error.
says() {
    contains stderr "$@"
}

# equal ACTUAL EXPECTED
equal() {
    [ "$1" = "$2" ] || fail "got '$1', expected '$2'"
}

# Prints a file as upper-case hexadecimal bytes with spaces between.
hex() {
    od -An -v -tx1 "$1" | tr a-f A-F | xargs
}

run_tests() {
    local passed=0 failed=0 name folder status
    for name in $(compgen -A function test_ | grep -E "${ONLY:-.}"); do
        folder=$(mktemp -d)
        export TEST_FOLDER=$folder/test
        mkdir "$TEST_FOLDER"
        (
            set -eEu -o pipefail
            trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
            cd "$TEST_FOLDER"
            "$name"
        ) >"$folder/log" 2>&1
        status=$?
        if [ "$status" -eq 0 ]; then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            echo "FAIL ${0##*/} $name"
            tail -n 40 "$folder/log" | sed 's/^/    /'
        fi
        rm -rf "$folder"
    done
    echo "$passed ok, $failed not ok"
    [ "$failed" -eq 0 ]
}
