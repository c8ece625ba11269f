# shellcheck shell=bash
# How the emulated pedal must take updates, hangs, shutting down and a ruined card.

work=${work:?} left=${left:?} right=${right:?}

runs_again_since() {
  [[ $(guest property MainPID) != "$1" ]] && is_running
}

an_update_that_does_not_start_is_rolled_back() {
  guest cp /usr/share/strumcheck/strumcheck.jar /run/share
  cp "$work/share/strumcheck.jar" "$work/broken.jar"
  jar --update --file "$work/broken.jar" --main-class Missing
  "$(java_tool java)" -jar "$work/share/strumcheck.jar" release --jar "$work/broken.jar" \
    --out "$work/share/release.zip" ${SIGNING_KEY:+--key "$SIGNING_KEY"}
  guest install -o strumcheck /run/share/release.zip /var/lib/strumcheck/update
  guest as_daemon systemctl start strumcheck-admin@update.service
  eventually 300 guest test -e /var/lib/strumcheck/update/rolled-back
  pause=10 eventually 600 is_running
  state_has '.settings.capo == "3"'
}

an_uploaded_release_runs_once_both_feet_confirm_it() {
  local before
  before=$(guest property MainPID)
  guest cp /usr/share/strumcheck/strumcheck.jar /run/share
  "$(java_tool java)" -jar "$work/share/strumcheck.jar" release --out "$work/share/good.zip" \
    ${SIGNING_KEY:+--key "$SIGNING_KEY"}
  guest api update --request POST --upload-file /run/share/good.zip |
    jq -e ".stage == \"confirm\" and .signedOnly == (\"${SIGNING_KEY:+yes}\" != \"\")"
  set_pin "$left" 0
  press "$right" 1.5
  set_pin "$left" 1
  pause=10 eventually 900 runs_again_since "$before"
  guest grep -a /update/releases/ "/proc/$(guest property MainPID)/cmdline" >/dev/null
  guest api update | jq -e '.rolledBack == false'
  state_has '.settings.capo == "3"'
}

the_watchdog_restarts_a_daemon_that_hangs() {
  local before
  before=$(guest property MainPID)
  guest kill -STOP "$before"
  pause=10 eventually 900 runs_again_since "$before"
  guest journalctl --boot --unit strumcheck.service | grep 'Watchdog timeout'
}

a_phones_recording_is_analysed() {
  guest ffmpeg -nostdin -loglevel error -i /run/share/am.wav /tmp/am.m4a
  guest api 'recording?target=Am' --data-binary @/tmp/am.m4a
  eventually 300 recording_is_done
  guest api recording | jq -e 'any(.events[]; .chord == "Am")'
}

recording_is_done() {
  guest api recording | jq -e '.stage == "done"' >/dev/null
}

shutting_down_from_the_page_leaves_the_data_partition_clean() {
  type_in 'curl --silent --request POST http://127.0.0.1/api/shutdown'
  timeout 300 tail --pid "$(<"$work/pid")" -f /dev/null
  grep 'reboot: Power down' "$work/console.out"
  [[ $(<"$work/console.out") != *'Job for strumcheck-admin'* ]]
  dumpe2fs -h "${card:?}?offset=$(data_offset)" >"$work/superblock"
  [[ $(<"$work/superblock") != *needs_recovery* ]]
}

data_offset() {
  echo $((512 * $(sfdisk --json "$card" | jq '.partitiontable.partitions[2].start')))
}

# All of it, or fsck would rebuild it from a spare superblock.
ruin_the_data_partition() {
  local size
  size=$(stat -c %s "$card")
  truncate -s "$(data_offset)" "$card"
  truncate -s "$size" "$card"
}

with_its_data_ruined_it_runs_and_says_that_it_cannot_save() {
  the_service_starts_by_itself
  guest journalctl --boot --dmesg | grep 'the data partition is damaged'
  state_has '.problems.settings | startswith("Settings will not be kept")'
  cmp --bytes 1G --ignore-initial "$(data_offset):0" "$card" /dev/zero
}
