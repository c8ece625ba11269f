# shellcheck shell=bash
# Runs inside the emulated pedal: its sound card, its radios, and a phone beside it.

share=/run/share
phone=/run/phone

api() {
  curl --silent --show-error --fail-with-body "${@:2}" "http://127.0.0.1/api/$1"
}

as_daemon() {
  setpriv --reuid strumcheck --regid strumcheck --clear-groups "$@"
}

property() {
  systemctl show --value --property "$1" strumcheck.service
}

plug_in() {
  if [[ -d /sys/module/snd_aloop ]]; then
    echo snd_aloop.0 >/sys/bus/platform/drivers/snd_aloop/bind
  else
    modprobe snd-aloop id=Guitar pcm_substreams=1
  fi
}

unplug() {
  echo snd_aloop.0 >/sys/bus/platform/drivers/snd_aloop/unbind
}

# What is played into one side of the loopback card is captured from the other.
play() {
  aplay --quiet --buffer-time=1000000 --device plughw:Guitar,1 "$share/$1.wav"
}

on_phone() {
  ip netns exec phone "$@"
}

on_router() {
  ip netns exec router "$@"
}

# The other radios have network namespaces of their own, so packets really cross the air.
fit_radios() {
  modprobe mac80211_hwsim radios=3
  ip netns add phone
  iw phy phy1 set netns name phone
  ip netns add router
  iw phy phy2 set netns name router
}

# start_router NAME PASSWORD
start_router() {
  wpa_passphrase "$1" "$2" |
    sed '/#psk/d; s/^}/mode=2\nfrequency=2412\nproto=RSN\npairwise=CCMP\n}/' >/run/router.conf
  on_router wpa_supplicant -B -i wlan2 -c /run/router.conf >/dev/null
  on_router ip address add 192.168.7.1/24 dev wlan2
  on_router dnsmasq --conf-file=/dev/null --port=0 --no-ping --leasefile-ro --pid-file= \
    --dhcp-range=192.168.7.50,192.168.7.99
}

# resolves_at_home NAME ADDRESS: asks the pedal's own mDNS responder.
resolves_at_home() {
  on_router busybox nslookup -type=a -port=5353 "$1" "$2" | grep -x "Address: $2"
}

hotspot() {
  nmcli --get-values "$1" connection show --active strumcheck-hotspot
}

join_hotspot() {
  mkdir -p "$phone"
  printf 'network={\nssid="%s"\npsk="%s"\nproto=RSN\nscan_freq=2437\n}\n' \
    "$(hotspot 802-11-wireless.ssid)" "$1" >"$phone/wpa.conf"
  # shellcheck disable=SC2016 # udhcpc sets these.
  printf '%s\n' '#!/bin/sh' '[ "$1" = bound ] || exit 0' \
    'ip address replace "$ip/$mask" dev "$interface"' \
    'ip route replace default via "$router"' >/tmp/lease
  chmod +x /tmp/lease
  on_phone wpa_supplicant -B -i wlan1 -c "$phone/wpa.conf"
  on_phone busybox udhcpc --now --quit --retries 20 --interface wlan1 --script /tmp/lease
}

# browse PATH OPTION...: prints the status, and leaves the body in the shared folder.
browse() {
  on_phone curl --silent --max-time 60 --cookie "$phone/cookies" --cookie-jar "$phone/cookies" \
    --output "$share/body" --write-out '%{http_code}' "${@:2}" "http://10.42.0.1$1"
}
