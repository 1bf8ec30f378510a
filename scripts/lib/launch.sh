# shellcheck shell=bash
# Builds a module of the checkout when its sources have changed, for a launcher to run. Sourced after common.sh.
#
# Each build copies the module's jars into a new folder under target/launch, and MODULE.current names the newest.
# So a program that is running keeps its jars, whatever is built meanwhile.

launch_folder=$root/target/launch

# find_current_build MODULE: sets $build, and fails if there is none or a source is newer.
find_current_build() {
    local name module sources=("$root/pom.xml")
    [ -f "$launch_folder/$1.current" ] && read -r name <"$launch_folder/$1.current" || return 1
    build=$launch_folder/$name
    [ -f "$build/started" ] || return 1
    for module in "${library_modules[@]}" "$1"; do
        sources+=("$root/$module/pom.xml" "$root/$module/src/main")
    done
    # Folders count too: deleting a file makes its folder newer.
    [ -z "$(find "${sources[@]}" -newer "$build/started" -print -quit 2>/dev/null)" ]
}

# build_module MODULE FINISH: builds into a new folder, which becomes current once the command FINISH has run on it.
build_module() (
    wait_for_lock "$launch_folder/lock" || die "cannot write to $launch_folder"
    find_current_build "$1" && exit
    local previous=${build:-}
    require_build_tools
    say "building $1 (only after a change; the first build also downloads the libraries)"
    build=$(mktemp -d "$launch_folder/$1-XXXXXX") && chmod 755 "$build" && touch "$build/started" || exit
    if ! quietly maven "$root" --quiet -Dquick -Dmaven.test.skip --projects "$1" --also-make \
        -Dlaunch.folder="$build/lib" package; then
        rm -rf "$build"
        die "the build failed; Maven's messages are above"
    fi
    cp "$root/$1/target/brume-$1.jar" "$build/lib" || exit
    "$2"
    echo "${build##*/}" >"$build/name" && mv "$build/name" "$launch_folder/$1.current" || exit
    # A JVM opens its jars as it needs them, so a replaced build is kept for a few minutes more.
    [ ! -d "$previous" ] || touch "$previous"
    find "$launch_folder" -maxdepth 1 -name "$1-*" ! -name "${build##*/}" -mmin +10 -exec rm -rf {} + || true
)

# prepare MODULE [FINISH]: sets $build to a folder whose lib/ holds the module's current class path.
prepare() {
    require_java
    find_current_build "$1" && return
    build_module "$1" "${2:-true}" || exit
    # A file that was edited during the build leaves it stale; the next start catches up.
    find_current_build "$1" || true
}
