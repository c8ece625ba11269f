# shellcheck shell=bash
# What the emulated pedal must do over Wi-Fi, with a phone and a router beside it.

work=${work:?} hotspot_password=${hotspot_password:?}
home_name="Sam’s attic" home_password='it is a "long" way\home'

network_has() {
  local report
  report=$(guest api network) && jq -e "$1" <<<"$report" >/dev/null
}

join_home() {
  guest api network/home --request PUT \
    --data "$(jq -n --arg name "$home_name" --arg password "$1" '{$name, $password}')"
}

# Its profile exists a moment before it is active, and nmcli then succeeds with nothing to say.
hotspot_is_up() {
  [[ $(guest hotspot GENERAL.STATE) == activated ]]
}

the_hotspot_comes_up_and_answers_every_name() {
  pause=5 eventually 300 hotspot_is_up
  guest join_hotspot "$hotspot_password"
  guest on_phone busybox nslookup -type=a probe.invalid 10.42.0.1 | grep -x 'Address: 192.0.2.1'
  [[ $(guest on_phone curl --silent --max-time 60 --output /dev/null --write-out '%{redirect_url}' \
    --resolve probe.invalid:80:192.0.2.1 http://probe.invalid/generate_204) == http://10.42.0.1/ ]]
}

a_phone_is_shut_out_until_it_pairs() {
  local code
  [[ $(guest browse /api/state) == 401 ]]
  [[ $(guest browse /generate_204 --header 'Host: probe.invalid') == 302 ]]
  # There is no display here, so the code is read on the pedal itself.
  code=$(guest api pairing/invite --request POST | jq -r .code)
  [[ $(guest browse /api/pair --data "{\"code\": \"$code\"}") == 200 ]]
  [[ $(guest browse /api/state) == 200 ]]
}

a_wrong_wifi_password_falls_back_to_the_hotspot() {
  guest start_router "$home_name" "$home_password"
  join_home not-the-password
  pause=10 eventually 900 network_has \
    '.status.mode == "hotspot" and (.status.notice // "" | startswith("Wrong password"))'
  network_has '.home == null'
}

it_joins_the_home_network_and_answers_to_its_name() {
  local address
  join_home "$home_password"
  pause=10 eventually 900 network_has '.status.mode == "joined" and .status.address != ""'
  address=$(guest api network | jq -r .status.address)
  eventually 120 guest resolves_at_home strumcheck.local "$address"
  [[ $(guest on_router curl --silent --output /dev/null --write-out '%{http_code}' \
    "http://$address/api/state") == 401 ]]
}

no_wifi_password_is_in_the_log_a_reply_or_a_backup() {
  {
    guest journalctl --boot --all
    guest api state
    guest api network
    guest api diagnostics
    guest api backup --output /run/share/backup
    tail -n +2 "$work/share/backup" | gunzip
  } >"$work/said"
  grep -aq 'Wi-Fi: .*JOINED' "$work/said"
  [[ $(grep -acF -e "$hotspot_password" -e 'way\home' -e 'way\\home' "$work/said") == 0 ]]
}

it_finds_the_home_network_again_after_a_power_cut() {
  pause=10 eventually 900 network_has '.status.mode == "joined"'
}
