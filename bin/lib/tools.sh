# shellcheck shell=bash
# Finds the tools that the scripts need, and installs those that are missing where it can.

say() {
  printf 'strumcheck: %s\n' "$*" >&2
}

# A tool from the JDK that Maven would use.
java_tool() {
  printf '%s\n' "${JAVA_HOME:+$JAVA_HOME/bin/}$1"
}

on_path() {
  command -v "$1" >/dev/null
}

# at_least MAJOR COMMAND...: whether the first number that the command prints is high enough.
at_least() {
  local printed
  printed=$("${@:2}" 2>/dev/null) && [[ $printed =~ [0-9]+ ]] && ((BASH_REMATCH[0] >= $1))
}

has_alsa_pulse_plugin() {
  compgen -G '/usr/lib*/alsa-lib/libasound_module_pcm_pulse.so' >/dev/null ||
    compgen -G '/usr/lib/*/alsa-lib/libasound_module_pcm_pulse.so' >/dev/null
}

# Whether a Debian package's job is done, by that package or by anything else.
has() {
  case $1 in
    default-jdk-headless) at_least 17 "$(java_tool javac)" --version ;;
    maven) on_path mvn ;;
    nodejs) at_least 18 node --version ;;
    chromium-driver) on_path chromedriver ;;
    pulseaudio-utils) on_path paplay ;;
    libasound2-plugins) has_alsa_pulse_plugin ;;
    systemd) on_path systemd-analyze ;;
    qemu-user-static) [[ -e /usr/lib/binfmt.d/qemu-aarch64.conf ]] ;;
    qemu-system-arm) on_path qemu-system-aarch64 ;;
    device-tree-compiler) on_path dtc ;;
    debian-archive-keyring) [[ -e /usr/share/keyrings/debian-archive-keyring.gpg ]] ;;
    dosfstools) on_path mkfs.vfat ;;
    e2fsprogs) on_path mke2fs ;;
    fdisk) on_path sfdisk ;;
    openssh-client) on_path ssh-keygen ;;
    *) on_path "$1" ;;
  esac
}

describe() {
  case $1 in
    default-jdk-headless) echo "a JDK, 17 or later${JAVA_HOME:+ (JAVA_HOME is $JAVA_HOME)}" ;;
    maven) echo 'Maven, 3.8 or later' ;;
    nodejs) echo 'Node.js, 18 or later' ;;
    chromium-driver) echo 'ChromeDriver' ;;
    pulseaudio-utils) echo "PulseAudio's paplay and parec" ;;
    libasound2-plugins) echo "ALSA's PulseAudio plugin" ;;
    *) echo "$1" ;;
  esac
}

missing() {
  local package
  for package; do
    has "$package" || echo "$package"
  done
}

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  on_path apt-get || return 1
  if ((EUID != 0)); then
    on_path sudo || return 1
    if [[ -t 0 ]]; then apt=(sudo "${apt[@]}"); else apt=(sudo -n "${apt[@]}"); fi
  fi
  say "installing $*"
  # One unreachable source fails the update, but seldom the install.
  "${apt[@]}" update >&2 || true
  "${apt[@]}" install -y --no-install-recommends "$@" >&2
}

# require PACKAGE...: installs what is missing, or exits with a list of what to install.
require() {
  local absent package
  read -r -d '' -a absent < <(missing "$@") || true
  ((${#absent[@]} > 0)) || return 0
  install_packages "${absent[@]}" || true
  read -r -d '' -a absent < <(missing "$@") || true
  ((${#absent[@]} > 0)) || return 0
  say 'please install these, and try again:'
  for package in "${absent[@]}"; do
    echo "  - $(describe "$package")" >&2
  done
  echo "On Debian 12 or later: sudo apt-get install ${absent[*]}" >&2
  exit 1
}

# changed_since FILE PATH...: whether FILE is missing or older than anything under the paths.
# Folders count too, which is how a deleted source is noticed.
changed_since() {
  [[ ! -e $1 || -n $(find "${@:2}" -newer "$1" -print -quit) ]]
}
