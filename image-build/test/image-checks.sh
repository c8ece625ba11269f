# shellcheck shell=bash
# What the emulated pedal must do as it starts, listens and drives its panel.

work=${work:?}
green=4 left=5 right=6 red=7
hotspot_password=strum-and-check

# preset LINE...: saves strumcheck.txt on the card as Notepad would.
preset() {
  printf '%s\r\n' "$@" "hotspot_password = $hotspot_password" pin_{amber,down,up}' = none' \
    "pin_green = $green" "pin_red = $red" "pin_left = $left" "pin_right = $right" |
    iconv -t UTF-16 >"$work/strumcheck.txt"
  mcopy -o -i "${boot_partition:?}" "$work/strumcheck.txt" ::
}

state_has() {
  local state
  state=$(guest api state) && jq -e "$1" <<<"$state" >/dev/null
}

change() {
  guest api settings --request PATCH --data "$1" >/dev/null
}

is_running() {
  [[ $(guest property ActiveState) == active ]]
}

is_listening() {
  state_has '.input.source == "Loopback" and .input.status == "no-signal"'
}

is_judged() {
  # Time for a new input to settle.
  guest sleep 1
  guest play "$1"
  eventually 60 state_has ".view.verdict == \"$2\"" || {
    guest api state
    return 1
  }
}

the_service_starts_by_itself() {
  pause=15 eventually 1200 is_running
  state_has '.version == 1'
  [[ $(guest property NRestarts) == 0 ]]
}

the_root_is_read_only_and_the_data_partition_has_grown() {
  guest findmnt --options ro /
  (($(guest df --output=size -BM /data | tr -dc 0-9) > 2000))
}

a_bad_preset_is_reported_by_its_line() {
  guest grep -i 'line 1' /boot/firmware/strumcheck-problems.txt
}

ssh_is_off_without_a_key() {
  [[ $(guest systemctl is-active ssh.service) == inactive ]]
}

audio_gets_the_right_verdict() {
  # The hotspot's details cover the drill, and the first strum would only close them.
  guest api drill/resume --request POST --data '{}'
  change '{"input": "Guitar", "drill": "chord-check", "target": "Am"}'
  eventually 180 is_listening
  is_judged am correct
  is_judged d wrong
}

it_recovers_from_unplugging_the_card() {
  guest unplug
  eventually 120 state_has '.input.status == "waiting"'
  # For longer than the watchdog waits.
  guest sleep 35
  guest plug_in
  eventually 180 is_listening
  is_judged am correct
  [[ $(guest property NRestarts) == 0 ]]
}

pi4j_drives_an_led() {
  eventually 60 pin_is "$red" 0
  guest play d &
  pause=0.2 eventually 120 pin_is "$red" 1
  pin_is "$green" 0
  wait
  eventually 60 pin_is "$red" 0
}

pi4j_reads_a_switch() {
  change '{"drill": "wiring"}'
  eventually 60 state_has '.view.leftTaps == 0'
  press "$left"
  eventually 60 state_has '.view.leftTaps == 1 and .view.rightTaps == 0'
  change '{"drill": "chord-check"}'
}

the_daemon_may_use_only_its_own_verbs() {
  guest as_daemon sh -c 'echo GB >/var/lib/strumcheck/country'
  guest as_daemon systemctl start strumcheck-admin@country.service
  guest iw reg get | grep 'country GB'
  [[ $(guest as_daemon systemctl --no-ask-password restart avahi-daemon.service) == *denied* ]]
}

no_unit_has_failed() {
  local failed
  failed=$(guest systemctl --failed --no-legend)
  echo "$failed"
  [[ -z $failed ]]
}

its_classes_are_archived() {
  pause=10 eventually 600 guest sh -c 'ls /var/cache/strumcheck/*.jsa'
}

a_setting_survives_killing_the_emulator() {
  the_service_starts_by_itself
  state_has '.settings.capo == "3"'
}

it_keeps_its_machine_id_and_starts_from_the_archive() {
  [[ $(guest cat /etc/machine-id) == "$(<"$work/machine-id")" ]]
  guest grep '/var/cache/strumcheck/.*\.jsa' "/proc/$(guest property MainPID)/maps"
}

a_new_preset_renames_it_and_opens_ssh() {
  guest install -m 600 /run/share/key /run/key
  [[ $(guest ssh -q -i /run/key -o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null \
    root@127.0.0.1 hostname) == attic ]]
  guest journalctl --boot --unit avahi-daemon | grep 'Host name is attic.local'
}
