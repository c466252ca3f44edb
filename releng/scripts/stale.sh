# Sourced by ./longwatch and ./build.

# is_stale CHECKOUT PRODUCT: whether the product is missing, or older than a source.
is_stale() (
  cd "$1" || exit 0
  [ ! -x "target/$2/longwatch" ] || changed_since "target/$2.built"
)

# changed_since STAMP [PATH...]: whether the stamp is missing, or older than a source or a file in those paths.
changed_since() (
  stamp=$1
  shift
  [ -f "$stamp" ] || exit 0
  # A folder counts because deleting a file changes nothing else; but every build touches the modules' own folders.
  [ -n "$(find pom.xml .mvn bundles features releng target-platform "$@" \
    \( -name target -o -name '.polyglot.*' -o -name pom.tycho \) -prune -o \
    \( -type f -o -path '*/src*' -o -path '*/META-INF*' \) -newer "$stamp" -print | head -n 1)" ]
)
