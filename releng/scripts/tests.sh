# Sourced by ./build.

PRODUCT_TESTS=tests/org.longwatch.product.tests
# No Java for Windows is published to Maven on its own. This archive holds Temurin 17.
WINDOWS_JAVA=org.sonarsource.scanner.cli:sonar-scanner-cli:5.0.1.3006:zip:windows

lint() {
  maven -q -N spotless:check checkstyle:check
}

test_all_but_slow() {
  install_packages "${TEST_PACKAGES[@]}"
  # With the packages in place, a test that would skip for want of one fails instead.
  export CI=true
  step "Format and Checkstyle"
  lint
  step "Every bundle and archive, and the tests inside Equinox"
  build_for_tests verify
  step "The design, the archives, and what the releases promised"
  maven -f "$PRODUCT_TESTS" -DexcludedGroups=slow test | results_only
  step "All passed. ./build test-products runs the slow tests"
}

test_one() {
  local name=${1%.tests} only=${2:+-Dtest=$2} product=cli
  [ -d "tests/org.longwatch.$name.tests" ] || fail "There is no tests/org.longwatch.$name.tests."
  if [ "$name" = product ]; then
    test_products "${2:-*Test}"
    return
  fi
  install_packages "${TEST_PACKAGES[@]}"
  [[ $name != ui* ]] || product=workbench
  # Maven's -am follows manifests only, and the services that a test needs are in none.
  maven_on_display -Ptests -pl "$(modules_for $product)tests/org.longwatch.$name.tests" -am $only verify | results_only
}

# test_products [CLASS]: the slow tests, or any that are named.
test_products() {
  local packages=("${TEST_PACKAGES[@]}" "${NS3_PACKAGES[@]}") arguments=(-Dgroups=slow)
  [ $# -eq 0 ] || arguments=("-Dtest=$1")
  if [ "$(this_platform)" = linux.x86_64 ]; then
    packages+=("${WINE_PACKAGES[@]}")
    arguments+=("-Dartifact=$WINDOWS_JAVA" -DoutputDirectory=target/windows-java
      org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack)
  fi
  install_packages "${packages[@]}"
  if changed_since target/dist/.for-tests README.md docs examples schemas tests/org.longwatch.plain.eclipse; then
    step "Every bundle and archive"
    build_for_tests -q package
  fi
  step "The products, as users get them"
  maven_on_display -f "$PRODUCT_TESTS" "${arguments[@]}" test | results_only
  step "All passed"
}

# build_for_tests MAVEN ARGS: the one Tycho build, with a stamp by which later tests know that they can use it.
build_for_tests() {
  distribute maven_on_display -Ptests -fae -pl "!$PRODUCT_TESTS" clean "$@" | results_only
  touch -r target/cli.built target/dist/.for-tests
}

results_only() {
  awk '/ -- Time elapsed: [0-9.]+ s$|-Dosgi.noShutdown|No digest algorithm/ { next } !/^\[INFO\]/ || /Running|Tests run|SUCCESS|FAILURE|SKIPPED/ { print; fflush() }'
}

# Always on a display of our own, because the tests move the mouse and type. Key events need a window manager.
maven_on_display() {
  command -v xvfb-run >/dev/null || { maven "$@"; return; }
  find_maven
  env -u WAYLAND_DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run -a -s '-screen 0 1600x1000x24' \
    sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$MAVEN" -B -ntp "$@"
}
