# shellcheck shell=sh disable=SC2034
# Which jar the service runs, and where that jar's class archive is kept.

data=${STATE_DIRECTORY:-/var/lib/strumcheck}
cache=${CACHE_DIRECTORY:-/var/cache/strumcheck}
packaged=$(readlink -f "$(dirname "$0")/../../share/strumcheck/strumcheck.jar")
jar=$(readlink -e "$data/update/current/strumcheck.jar") || jar=$packaged

# An archive fits one jar and one JVM, so it is named after both.
fit=$(stat -L -c '%n %s %Y' "$jar" "$(command -v java)" | cksum | cut -d ' ' -f 1)
archive=$cache/$fit.jsa
class_list=$cache/$fit.classes
