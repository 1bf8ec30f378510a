# shellcheck shell=bash
# Finds what the system lacks and, on Debian and its kin, installs it. Sourced after common.sh.
# want_vulkan starts no process, because ./brume runs it at every start.

# has_manifest PATTERN: whether the Vulkan loader would find such a driver or layer manifest.
has_manifest() {
    local folder IFS=:
    local search=/etc:/usr/share:/usr/local/share:/opt/homebrew/share:${XDG_DATA_HOME:-${HOME:-}/.local/share}
    for folder in $search ${XDG_DATA_DIRS:-} ${VULKAN_SDK:+$VULKAN_SDK/share}; do
        # shellcheck disable=SC2086 # The pattern is a glob.
        any_exists "$folder"/vulkan/$1 && return 0
    done
    return 1
}

# has_library FILE: whether a shared library is in one of the usual places.
has_library() {
    local folder IFS=:
    for folder in ${LD_LIBRARY_PATH:-} /usr/lib/*-linux-gnu* /usr/lib64 /usr/lib /usr/local/lib; do
        [ -e "$folder/$1" ] && return 0
    done
    return 1
}

is_linux() { [[ $OSTYPE == linux* ]]; }

# Each want_ function adds to these: Debian's package names, and what to ask for on any other system.
missing_packages=()
missing_things=()

# lacking THING PACKAGE...
lacking() {
    missing_things+=("$1")
    shift
    missing_packages+=("$@")
}

# Windows gets Vulkan with the graphics driver, and on macOS LWJGL brings MoltenVK.
want_vulkan() {
    is_linux || return 0
    has_library libvulkan.so.1 || lacking "the Vulkan loader" libvulkan1
    [ -n "${VK_DRIVER_FILES:-}${VK_ICD_FILENAMES:-}" ] || has_manifest 'icd.d/*.json' ||
        lacking "a Vulkan 1.3 driver (Mesa's lavapipe needs no GPU)" mesa-vulkan-drivers
}

want_test_tools() {
    [ -n "${VK_LAYER_PATH:-}" ] || has_manifest explicit_layer.d/VkLayer_khronos_validation.json ||
        lacking "the Khronos validation layer (part of the Vulkan SDK)" vulkan-validationlayers
    has spirv-val || lacking "SPIRV-Tools (part of the Vulkan SDK)" spirv-tools
    want_display
}

# A display of our own, with what OpenGL and AWT need on it.
want_display() {
    is_linux || return 0
    { has xvfb-run && has xauth; } || lacking "Xvfb, with xvfb-run and xauth" xvfb xauth
    { has_library libGL.so.1 && has_library libGLX_mesa.so.0; } || lacking "Mesa's OpenGL" libgl1 libglx-mesa0 libgl1-mesa-dri
    { has_library libXtst.so.6 && has_library libXi.so.6 && has_library libXrender.so.1; } ||
        lacking "the X11 libraries of AWT" libxtst6 libxi6 libxrender1
    local home
    home=$(readlink -f "$(command -v "$java")")
    [ -e "${home%/bin/java}/lib/libawt_xawt.so" ] || [[ $home != /usr/lib/jvm/* ]] ||
        lacking "a JDK that is not headless" "openjdk-$(java_release "$java")-jre"
}

# on_own_display COMMAND...: windows then behave alike on a desktop and on a server.
on_own_display() {
    if is_linux; then
        env -u WAYLAND_DISPLAY -u XDG_SESSION_TYPE xvfb-run --auto-servernum --server-args='-screen 0 1280x1024x24' "$@"
    else
        "$@"
    fi
}

as_root() {
    if [ "$EUID" -eq 0 ]; then
        "$@"
    elif [ -t 2 ]; then
        sudo "$@"
    else
        sudo --non-interactive "$@"
    fi
}

install_packages() (
    # Of two launchers that start together, the second would otherwise fail on apt's own locks.
    wait_for_lock "$root/target/install.lock" || exit
    # One unreachable source fails the update, though the others may well have the packages.
    quietly as_root apt-get update || true
    quietly as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends -o DPkg::Lock::Timeout=120 "$@"
)

# Installs what the want_ functions found missing, and says so first. Where it cannot, it names it and fails.
provide_missing() {
    [ "${#missing_packages[@]}" -gt 0 ] || return 0
    if [ -z "${BRUME_NO_INSTALL:-}" ] && has apt-get && { [ "$EUID" -eq 0 ] || has sudo; }; then
        say "installing with apt-get: ${missing_packages[*]} (BRUME_NO_INSTALL=1 forbids this)"
        install_packages "${missing_packages[@]}" </dev/null && return 0
    fi
    say "please install:"
    printf '  - %s\n' "${missing_things[@]}" >&2
    say "on Debian or Ubuntu, as root: apt-get install ${missing_packages[*]}"
    return 1
}
