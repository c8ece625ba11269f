# shellcheck shell=bash
# How the package's installer must treat releases and the database. Sourced in a scratch folder.

root=${root:?} scratch=${scratch:?}
released=${here:?}/../../firmware-app/pedal/src/test/released
scripts=$root/usr/lib/strumcheck
packaged=$root/usr/share/strumcheck/strumcheck.jar
key=$root/etc/strumcheck/release.pub

new_pedal() {
  export STATE_DIRECTORY CACHE_DIRECTORY=$scratch
  STATE_DIRECTORY=$(mktemp -d -p "$scratch")
  update=$STATE_DIRECTORY/update database=$STATE_DIRECTORY/strumcheck.db
  cp "$released/strumcheck.db" "$database"
  rm -f "$key"
  start
  ready
}

installer=$scripts/releases
start() { "$installer" choose; }
ready() { "$installer" started; }
has_its_data() { grep -qa 'Kitchen phone' "$database"; }
was_refused() { [[ -e $update/rolled-back && ! -e $update/release.zip && ! -e $update/database ]]; }

runs() {
  if [[ $1 == packaged ]]; then
    [[ ! -e $update/current ]]
  else
    cmp "$update/current/strumcheck.jar" "$1.jar"
  fi
}

# upload NAME: an unsigned release of a jar that holds no program.
upload() {
  if [[ ! -e $1.zip ]]; then
    jar --create --file "$1.jar" --manifest <(echo "Implementation-Version: $1")
    "$root/usr/bin/strumcheck" release --jar "$1.jar" --out "$1.zip"
  fi
  cp "$1.zip" "$update/release.zip"
}

prove() {
  upload "$1"
  start
  ready
}

the_daemon_runs_the_uploaded_jar() {
  new_pedal
  "$scripts/daemon" --version
  upload one
  start
  grep 'no main manifest attribute.*/update/releases/' <<<"$("$scripts/daemon" 2>&1)"
}

a_release_that_starts_is_kept() {
  new_pedal
  prove one
  start
  ready
  runs one
  [[ ! -e $update/rolled-back ]]
}

a_release_that_fails_gives_way_to_the_last_and_its_database() {
  new_pedal
  prove one
  upload two
  start
  runs two
  echo migrated | tee "$database" "$database-wal"
  start
  runs one
  has_its_data
  [[ -e $update/rolled-back && ! -e $database-wal ]]
}

a_proven_release_gets_three_tries() {
  new_pedal
  prove one
  for _ in 1 2 3; do start; done
  runs one
  start
  runs packaged
}

a_damaged_release_is_not_installed() {
  new_pedal
  upload one
  truncate -s -30 "$update/release.zip"
  start
  runs packaged
  was_refused
}

a_release_is_not_installed_without_a_copy_of_the_database() {
  new_pedal
  truncate -s 20000 "$database"
  cp "$database" before.db
  upload one
  start
  runs packaged
  was_refused
  cmp "$database" before.db
}

only_a_release_signed_with_the_pedals_key_is_installed() {
  new_pedal
  mkdir -p "$(dirname "$key")"
  cp "$released/release.pub" "$key"
  upload one
  start
  runs packaged
  was_refused
  cp "$released/release.zip" "$update"
  start
  [[ -f $update/current/strumcheck.jar && ! -e $update/rolled-back ]]
}

a_copy_that_outlived_a_good_start_is_never_put_back() {
  new_pedal
  prove one
  mkdir "$update/database"
  echo stale >"$update/database/strumcheck.db"
  for _ in 1 2 3 4; do start; done
  runs packaged
  has_its_data
}

# That pedal's own classes verify it, and its own script installs it.
todays_release_installs_and_runs_on_the_first_released_pedal() {
  installer=$scripts/first-releases
  cp "$released/releases" "$installer"
  new_pedal
  "$root/usr/bin/strumcheck" release --new-key today
  "$root/usr/bin/strumcheck" release --key today.key --out "$update/release.zip"
  echo 'class Verify { public static void main(String[] args) throws Exception {
    org.strumcheck.pedal.update.Release.verify(
        java.nio.file.Path.of(args[0]), java.nio.file.Path.of(args[1])); } }' >Verify.java
  java -cp "$released/verifier.jar" Verify.java "$update/release.zip" today.pub
  start
  cmp "$update/current/strumcheck.jar" "$packaged"
  local line
  exec 3< <(exec timeout 120 "$scripts/daemon" run --input demo --port 0 --data "$STATE_DIRECTORY")
  trap 'kill $!; wait $! || true' EXIT
  read -r line <&3
  curl --silent --fail "$(grep -o 'http://[0-9.:]*' <<<"$line")/api/library/shape" | grep 'Easy F'
}

a_new_package_replaces_an_uploaded_release() {
  new_pedal
  prove one
  runs one
  touch -d tomorrow "$packaged"
  start
  runs packaged
}
