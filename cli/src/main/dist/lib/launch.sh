# Starts the JVM for the installation in $terrella_home. Both Unix launchers end by reading this.

jar=$terrella_home/lib/terrella.jar
java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "terrella: cannot find java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
}

# In the C locale, Java would mangle arguments and file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

terminals=
[ ! -t 0 ] || terminals=0
[ ! -t 1 ] || terminals=${terminals}1
[ ! -t 2 ] || terminals=${terminals}2

set -f
# What the JVM has to say stays out of the results.
flags="-XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr"
flags="$flags -Dsun.misc.unsafe.memory.access=allow"

# The optimising compiler takes seconds to pay for itself, so it is kept for long work: a join, a
# server, SQL, or an input of unknown size or of more than 300 MB.
is_long() {
  case ${1:-} in
    join | serve | sql) return 0 ;;
    load) [ $# -lt 3 ] || shift 3 ;;
    export | compact | check | index) shift ;;
    *) return 1 ;;
  esac
  for word; do
    [ "$word" != - ] && [ ! -p "$word" ] || return 0
    shift
    [ ! -f "$word" ] || set -- "$@" "$word"
  done
  [ $# -gt 0 ] && [ "$(ls -Llnq -- "$@" | awk '{ sum += $5 } END { print (sum > 3e8) }')" = 1 ]
}
is_long "$@" || flags="$flags -XX:TieredStopAtLevel=1"

# The serial collector gives a load its smallest heap. The JVM refuses two, so a user's comes first.
case ${1:-}:${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-} in
  *GC*) ;;
  load:*) flags="$flags -XX:+UseSerialGC" ;;
esac

# An archive of loaded classes shortens the start. It suits one JVM and one set of jars, which
# their inodes name. Whatever goes wrong with it, the command runs without it.
rehearse() (
  mkdir -p "$cache" && work=$(mktemp -d "$cache/new.XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  "$java" $flags -XX:ArchiveClassesAtExit="$work/classes" -Dterrella.rehearsal="$work" -jar "$jar" $kind ||
    rm -f "$work/classes"
  [ -f "$work/classes" ] || : >"$work/classes"
  mv -f "$work/classes" "$archive"
) >/dev/null 2>&1 </dev/null

cache=$terrella_home/cache
[ -w "$terrella_home" ] || cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/terrella
kind=
[ "${1:-}" != sql ] || kind=sql
archive=$cache/classes$kind
for word in $(ls -Li "$java" "$jar"); do
  case $word in *[!0-9]*) ;; *) archive=$archive-$word ;; esac
done
[ "$archive" -nt "$jar" ] || rehearse || :
set -- -Dterrella.terminals=$terminals ${JAVA_OPTS:-} -jar "$jar" "$@"
[ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
exec "$java" $flags "$@"
