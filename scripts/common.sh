# What scripts/run, scripts/test and .ci/run share. All their own output goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
layer_packages=(cc=gcc make=make ninja=ninja-build cmake=cmake libc6-dev libvulkan-dev libcjson-dev libdw1 mesa-vulkan-drivers)

as_root() {
    if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_offers() {
    apt-cache show "$1" &>/dev/null
}

# Installs the Debian packages that are missing. COMMAND=PACKAGE is needed only if there is no such command, and
# PACKAGE/optional only if apt offers it.
need_packages() {
    local entry missing=() optional=()
    for entry in $(printf '%s\n' "$@" | sort -u); do
        if [[ $entry == *=* ]]; then
            command -v "${entry%=*}" >/dev/null || missing+=("${entry#*=}")
        elif [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$(with_architecture "${entry%/*}")" 2>/dev/null) != installed* ]]; then
            if [[ $entry != */optional ]] || apt_offers "${entry%/*}"; then missing+=("${entry%/*}"); else optional+=("${entry%/*}"); fi
        fi
    done
    ((${#missing[@]})) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. If what follows fails, install your system's packages for: ${missing[*]}" >&2
        return 0
    fi
    echo "Installing ${missing[*]}" >&2
    for entry in "${missing[@]}"; do
        [[ $entry != *:* ]] || patiently dpkg --add-architecture "${entry#*:}"
    done
    patiently apt-get update
    for entry in "${optional[@]}"; do
        ! apt_offers "$entry" || missing+=("$entry")
    done
    patiently apt-get install --yes --no-install-recommends "${missing[@]}"
}

# Runs apt or dpkg as root, and quietly. A fresh machine's updater often holds their locks, so it waits up to 15 minutes.
patiently() {
    local output try
    for ((try = 0; try < 300; try++)); do
        output=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive "$@" 2>&1 </dev/null) && return
        [[ $output == *"Could not get lock"* || $output == *"locked by another process"* ]] || break
        ((try)) || echo "Waiting for another package manager to finish" >&2
        sleep 3
    done
    printf '%s\nFailed: %s\n' "$output" "$*" >&2
    return 1
}

# A library may be installed for another architecture alone.
with_architecture() {
    if [[ $1 == *:* ]] || [[ $(dpkg-query --show --showformat='${Architecture}' "$1" 2>/dev/null) == all ]]; then echo "$1"; else echo "$1:$(dpkg --print-architecture)"; fi
}

# Shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || { printf '%s\nFailed: %s\n' "$output" "$*" >&2; return 1; }
}

# build NAME TARGETS [CMAKE OPTIONS]: in build/NAME.
build() {
    local folder=$root/build/$1 targets=$2 ninja
    ninja=$(command -v ninja || true)
    shift 2
    [[ -d $folder ]] || echo "Building in ${folder#"$root"/}" >&2
    # Ninja compiles the tests while the checks' one unit is being compiled. An existing folder keeps its generator.
    quietly env ${ninja:+CMAKE_GENERATOR=Ninja} cmake -S "$root" -B "$folder" "$@"
    # shellcheck disable=SC2086  # the targets are a list
    quietly cmake --build "$folder" --parallel "$(nproc)" --target $targets
}

# Unpacks a Debian source package in build/sources/NAME, with package lists of its own, as few systems list sources.
need_source() {
    local sources=$root/build/sources
    [[ ! -d $sources/$1 ]] || return 0
    local apt=(-o "Dir::Etc::SourceList=$sources/apt/sources.list" -o "Dir::Etc::SourceParts=$sources/apt/none"
        -o "Dir::State::Lists=$sources/apt/lists" -o "Dir::Cache=$sources/apt/cache")
    mkdir -p "$sources"/apt/{none,lists/partial,cache,download}
    [[ -n $(apt-get indextargets) ]] || patiently apt-get update
    # shellcheck disable=SC2016  # the fields are apt's
    apt-get indextargets --format '$(ORIGIN) deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' |
        sed -n 's/^\(Debian\|Ubuntu\) //p' | sort -u >"$sources/apt/sources.list"
    quietly apt-get "${apt[@]}" update
    (cd "$sources/apt/download" && quietly apt-get "${apt[@]}" source "$1" && mv "$1"-*/ "$sources/$1")
}

# vulkan_headers_alone INCLUDE_FOLDER NAME: prints a folder that has those headers and nothing else.
vulkan_headers_alone() {
    local folder=$root/build/headers/$2
    mkdir -p "$folder"
    ln -sfn "$1/vulkan" "$folder/vulkan"
    ln -sfn "$1/vk_video" "$folder/vk_video"
    echo "$folder"
}
