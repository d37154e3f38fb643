# Starts the JVM for the installation in $terrella_home. Both Unix launchers end by reading this.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jar=$terrella_home/lib/terrella.jar
command -v "$java" >/dev/null || {
  echo "terrella: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
}

# In the C locale, Java would mangle arguments and file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

terminals=
[ ! -t 1 ] || terminals=1
[ ! -t 2 ] || terminals=${terminals}2

set -f
exec "$java" -Dterrella.terminals=$terminals ${JAVA_OPTS:-} ${TERRELLA_OPTS:-} -jar "$jar" "$@"
