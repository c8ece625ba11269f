# shellcheck shell=bash
# What the package's and the image's checks share.

failures=0

# check FUNCTION: runs it until its first failing command, and carries on either way.
check() {
  local output status
  set +e
  output=$(
    exec 2>&1
    set -eE
    trap 'echo "at line $LINENO: $BASH_COMMAND" >&2' ERR
    "$1"
  )
  status=$?
  set -e
  if ((status == 0)); then
    echo "ok      ${1//_/ }"
  else
    printf 'FAILED  %s\n%s\n' "${1//_/ }" "$output"
    failures=$((failures + 1))
  fi
}

all_passed() {
  ((failures == 0))
}

# strum FILE NOTE...: two seconds of plucked strings, sounded in turn 20 ms apart.
strum() {
  local note plucks=() delays=()
  for note in "${@:2}"; do
    delays+=("0.$((30 + 2 * ${#delays[@]}))")
    plucks+=(pluck "$note")
  done
  sox -R -n -r 48000 -b 16 "$1" synth 1.5 "${plucks[@]}" fade t 0 1.5 0.2 delay "${delays[@]}" \
    remix - pad 0 0.2 norm -9
}
