# Sets JAVA_HOME to a JDK of 21 or later. If the machine has none, it installs one.

find_jdk() {
  local home major
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/* "$jdk_prefix/lib/jvm"; do
    [[ -x $home/bin/javac ]] || continue
    major=$("$home/bin/javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
    if ((${major:-0} >= 21)); then
      export JAVA_HOME=$home PATH=$home/bin:$PATH
      return 0
    fi
  done
  return 1
}

jdk_prefix=${XDG_CACHE_HOME:-$HOME/.cache}/tandem/jdk
if ! find_jdk; then
  if command -v micromamba >/dev/null; then
    micromamba create --yes --quiet --prefix "$jdk_prefix" --override-channels --channel conda-forge 'openjdk=21'
  else
    apt-get update -q
    DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends openjdk-21-jdk-headless
  fi
  find_jdk || {
    echo "No JDK of 21 or later could be installed. Set JAVA_HOME to one." >&2
    exit 1
  }
fi
