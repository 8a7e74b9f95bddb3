# What the scripts share: installing packages and building. It is sourced, and prints only to the
# standard error, so that the output of a script is the output of what it runs.

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")

say() { echo "$(basename "$0"): $*" >&2; }

die() {
  say "$@"
  exit 2
}

apt_get() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 "$@")
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "there is no sudo; as root, run: apt-get $*"
    command=(sudo "${command[@]}")
  fi
  "${command[@]}" </dev/null >&2
}

# install_packages APT_ARGUMENT...
install_packages() {
  apt_get update || say "the package lists could not be updated; trying the ones at hand"
  apt_get install -y --no-install-recommends "$@" || die "could not install $*"
}

# require_packages PURPOSE...: installs what packages.txt lists for them.
require_packages() {
  local purpose package wanted=() missing=() installed
  while read -r purpose package; do
    if [[ " $* " == *" $purpose "* ]]; then wanted+=("$package"); fi
  done <"$root/tools/scripts/packages.txt"

  if ! command -v dpkg-query >/dev/null; then
    [[ -d $root/build ]] || say "this is not Debian, so install the likes of: ${wanted[*]}"
    return 0
  fi
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package} \n' "${wanted[@]}" \
    2>/dev/null || true)
  for package in "${wanted[@]}"; do
    [[ $'\n'$installed == *$'\n'"installed $package "* ]] || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then
    say "installing missing packages: ${missing[*]}"
    install_packages "${missing[@]}"
  fi
}

# is_configured FOLDER OPTION...: for this checkout, and with these CMake options turned on.
is_configured() {
  local folder=$1 option
  shift
  [[ -f $folder/cmake_install.cmake ]] || return 1
  for option; do grep -qsx "$option:BOOL=ON" "$folder/CMakeCache.txt" || return 1; done
}

# configure FOLDER OPTION...
configure() {
  local folder=$1 option arguments=()
  shift
  local home
  home=$(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$folder/CMakeCache.txt" 2>/dev/null || true)
  if [[ ! $home -ef $root ]]; then
    # The folder is new, or the checkout has been moved or copied.
    rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles" "$folder/cmake_install.cmake"
    arguments=(-G Ninja -DSIDETRACK_TESTS=OFF)
    if command -v ccache >/dev/null; then arguments+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache); fi
  fi
  if is_configured "$folder" "$@"; then return 0; fi
  for option; do arguments+=("-D$option=ON"); done
  cmake -S "$root" -B "$folder" --log-level=WARNING "${arguments[@]}"
}

# build FOLDER TARGET OPTION...: silent if there is nothing to do.
build() (
  local folder=$root/$1 target=$2
  shift 2
  # With relative paths in its keys, ccache serves every checkout from one cache.
  export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
  mkdir -p "$folder"
  # Two scripts started at once take turns.
  exec </dev/null >&2 9>"$folder/.lock"
  flock 9
  configure "$folder" "$@" || die "CMake could not configure $folder"
  cmake --build "$folder" --target "$target" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" |
    sed -u '/Re-checking globbed directories/d; /^ninja: no work to do/d' || die "the build failed"
)

# run_tests FOLDER CTEST_ARGUMENT...
run_tests() {
  ctest --test-dir "$root/$1" --parallel "$(nproc)" --output-on-failure --no-tests=error \
    --timeout 900 "${@:2}"
}
