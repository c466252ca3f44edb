# Sourced by ./build. Installs the system packages that the tests need.

TEST_PACKAGES=(
  git gcc libc6-dev liblpsolve55-dev libsuitesparse-dev lp-solve coinor-clp glpk-utils
  xvfb xauth openbox libgtk-3-0 libxtst6 fontconfig fonts-dejavu-core chromium chromium-driver
)
NS3_PACKAGES=(g++ make libns3-dev libgsl-dev libsqlite3-dev nlohmann-json3-dev)
WINE_PACKAGES=(wine wine64)

# install_packages PACKAGE...
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    say "This is not Debian, so the tests take it that you have these: $*"
    return
  fi
  local installed package missing=() as_root=()
  installed=$(dpkg-query -W -f '${db:Status-Abbrev} ${Package} ${Provides}\n' | grep '^.i' | tr -s ' ,' '\n')
  for package in "$@"; do
    grep -qxF "$package" <<<"$installed" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null && { sudo -n true 2>/dev/null || [ -t 0 ]; } ||
      fail "The tests need more packages. Run this as root, then try again: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  say "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}
