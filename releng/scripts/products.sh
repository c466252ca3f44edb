# Sourced by ./build. Builds target/cli and target/workbench for this platform.

this_platform() {
  local os=linux arch=x86_64
  case $(uname -s) in Darwin) os=macosx ;; MINGW* | MSYS* | CYGWIN*) os=win32 ;; esac
  case $(uname -m) in arm64 | aarch64) arch=aarch64 ;; esac
  echo "$os.$arch"
}

# modules_for PRODUCT: Maven's -am would add the native libraries of every other platform.
modules_for() {
  local product=$1 platform module
  platform=$(this_platform)
  for module in bundles/*/META-INF/MANIFEST.MF features/*/feature.xml; do
    module=${module%/META-INF/*}
    module=${module%/feature.xml}
    case $module in
      *."$platform") ;;
      *.x86_64 | *.aarch64 | *.conformance) continue ;;
      *.ui | *.ui.* | *.edit | *.workbench.*) [ "$product" = workbench ] || continue ;;
    esac
    printf '%s,' "$module"
  done
}

# Quiet unless it fails. The stamp bears the time of the start, so that an edit during the build counts as newer.
build_product() {
  local product=$1 log=target/$1.log headless=
  [ "$product" = workbench ] || headless=-Dheadless
  rm -f "target/$product.built"
  touch "target/$product.started"
  if ! maven $headless -pl "$(modules_for "$product")releng/$product" clean package >"$log" 2>&1; then
    { grep -m 40 '^\[ERROR\]' "$log" || tail -n 20 "$log"; } | sed '/To see the full stack trace/,$d' >&2
    fail "The build failed. Its log is $PWD/$log"
  fi
  mv "target/$product.started" "target/$product.built"
}

refresh_product() {
  if is_stale "$PWD" "$1"; then
    if [ -d "target/$1" ]; then
      say "Building Longwatch again, because its sources have changed."
    else
      say "Building Longwatch. The first build downloads its libraries, which can take a few minutes."
    fi
    build_product "$1"
  fi
}

# distribute MAVEN ARGS: runs a build of every module for every platform, and gathers what users download.
distribute() {
  rm -rf target/dist target/{cli,workbench}.built
  touch target/{cli,workbench}.started
  "$@" -Pall-platforms
  cp releng/repository/target/longwatch-p2-*.zip target/dist
  mv target/cli.started target/cli.built
  mv target/workbench.started target/workbench.built
}

install_artifacts() {
  maven -q -pl "$(printf '%s\n' releng/maven/*/pom.xml | sed '/\.core/d; s|.*/\(.*\)/pom.xml|:org.longwatch.\1|' | paste -sd, -)" clean package
  maven -q -f releng/maven clean install "$@"
  say "Installed the org.longwatch artifacts."
}
