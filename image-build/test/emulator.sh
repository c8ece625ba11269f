# shellcheck shell=bash
# QEMU as a pedal with no network card, kept in the folder $work. The card image runs unchanged:
# commands reach it through systemd's debug shell, and files through a shared folder.

work=${work:?}
card=$work/card.img
boot_partition=$card@@4M

# eventually SECONDS COMMAND...
eventually() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    if ((SECONDS > deadline)) || ! is_on; then
      echo "gave up waiting for: ${*:2}" >&2
      return 1
    fi
    sleep "${pause:-2}"
  done
}

machine() {
  qemu-system-aarch64 -accel tcg -cpu cortex-a53 -m 512 -nic none -display none -monitor none "$@"
}

copy_card() {
  mkdir -p "$work/share"
  cp --sparse=always "$1" "$card"
  truncate -s 4G "$card"
  mcopy -n -i "$boot_partition" ::vmlinuz ::initrd.img ::cmdline.txt "$work"
}

# The daemon drives pins only on a Pi, and Pi4J takes the chip with "pinctrl" in its name.
# So QEMU's own eight-line GPIO controller is renamed, and this side plays the LEDs and switches.
insert_card() {
  copy_card "$1"
  machine -M "virt,dumpdtb=$work/virt.dtb" 2>/dev/null
  dtc -q -I dtb -O dts "$work/virt.dtb" |
    sed 's/pl061@/pinctrl@/; s/model = .*/model = "Raspberry Pi 4 Model B";/' |
    dtc -q -o "$work/pedal.dtb"
}

# With -icount the guest's clock counts instructions, so a busy host cannot make it lose samples.
power_on() {
  local options
  options="$(sed 's/console=[^ ]*//g' "$work/cmdline.txt") console=ttyAMA0"
  options+=' systemd.debug_shell=ttyAMA0 systemd.mask=serial-getty@ttyAMA0.service'
  rm -f "$work"/{console.in,pins.in,pins.out,share/mounted}
  mkfifo "$work"/{console.in,pins.in,pins.out}
  [[ ! -e $work/console.out ]] || mv "$work/console.out" "$work/console.before"
  touch "$work/console.out"
  machine -M virt -icount shift=0 -no-reboot -daemonize -pidfile "$work/pid" \
    -kernel "$work/vmlinuz" -initrd "$work/initrd.img" -dtb "$work/pedal.dtb" -append "$options" \
    -drive "file=$card,format=raw,if=virtio" -serial "pipe:$work/console" \
    -virtfs "local,path=$work/share,mount_tag=share,security_model=none" \
    -qtest "pipe:$work/pins" -qtest-log /dev/null
  # QEMU's serial port jams if it is typed into before the guest has opened it.
  eventually 900 grep -q 'root@.*#' "$work/console.out"
  type_in 'mkdir /run/share && mount -t 9p share /run/share && touch /run/share/mounted'
  eventually 300 test -e "$work/share/mounted"
}

is_on() {
  [[ -s $work/pid ]] && kill -0 "$(<"$work/pid")" 2>/dev/null
}

pull_the_plug() {
  if is_on; then
    kill -KILL "$(<"$work/pid")"
    rm "$work/pid"
    sleep 1
  fi
}

type_in() {
  echo "$1" 1<>"$work/console.in"
}

# guest COMMAND...: runs it there as root, with the functions of guest.sh.
guest() {
  local job there
  job=$(mktemp "$work/share/job.XXXXXX")
  there=/run/share/${job##*/}
  printf 'source /run/share/guest.sh\n%s\n' "${*@Q}" >"$job"
  type_in "(bash -e $there </dev/null >$there.out 2>&1; echo \$? >$there.status) &"
  pause=0.05 eventually 900 test -s "$job.status" || return 1
  cat "$job.out"
  return "$(<"$job.status")"
}

ask_pins() {
  echo "$1" 1<>"$work/pins.in"
  timeout 30 head -n 1 "$work/pins.out"
}

pin_is() {
  local reply
  reply=$(ask_pins 'readl 0x090303fc')
  (((${reply#OK } >> $1 & 1) == $2))
}

set_pin() {
  [[ $(ask_pins "set_irq_in /machine/unattached/device[6] unnamed-gpio-in $1 $2") == OK ]]
}

# A switch is high until it is pressed. The press is timed by the guest's clock.
press() {
  set_pin "$1" 0
  guest sleep "${2:-0.05}"
  set_pin "$1" 1
}
