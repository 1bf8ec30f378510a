# shellcheck shell=bash
# What every script needs: the checkout's root, messages, Java and Maven. Sourced, and kept to Bash 3.2 for macOS.

root=$(CDPATH='' cd -P -- "${BASH_SOURCE[0]%/*}/../.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
library_modules=(core spirv vulkan-backend textures opengl awt junit)

# Messages go to standard error, because standard output belongs to the program that is launched.
say() { printf 'brume: %s\n' "$*" >&2; }

die() {
    say "$@"
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# any_exists PATH...: meant for globs, which stay as they are when nothing matches.
any_exists() {
    local path
    for path; do
        [ -e "$path" ] && return 0
    done
    return 1
}

# java_release JAVA: prints the feature release of a java command, such as 17.
java_release() { "$1" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p'; }

require_java() {
    has "$java" || die "cannot run '$java'; install a JDK, 17 or later (Debian: default-jdk), or correct JAVA_HOME"
}

require_build_tools() {
    require_java
    local release
    release=$(java_release "$java")
    [ "${release:-0}" -ge 17 ] || die "'$java' is older than Java 17; point JAVA_HOME at a JDK, 17 or later"
    has mvn || die "Maven is missing; install Maven 3.8 or later (Debian: maven)"
}

# maven FOLDER ARGUMENT...: runs Maven there, without prompts or download meters.
maven() { (cd "$1" && shift && mvn --batch-mode --no-transfer-progress "$@" </dev/null); }

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    local output status=0
    output=$("$@" 2>&1) || status=$?
    [ "$status" -eq 0 ] || printf '%s\n' "$output" >&2
    return "$status"
}

# wait_for_lock FILE: takes a lock that lasts until the calling (sub)shell ends, however it ends.
wait_for_lock() {
    mkdir -p "${1%/*}" && exec 9>>"$1" || return
    if has flock; then flock 9; else perl -e 'flock STDIN, 2 or exit 1' <&9; fi
}
