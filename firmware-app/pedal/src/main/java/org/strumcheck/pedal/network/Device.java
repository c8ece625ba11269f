package org.strumcheck.pedal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A network interface, as NetworkManager sees it. States are those of NMDeviceState. */
record Device(String name, String type, int state, String profile, String address) {
  static final String FIELDS =
      "GENERAL.DEVICE,GENERAL.TYPE,GENERAL.STATE,GENERAL.CONNECTION,IP4.ADDRESS";

  private static final int UNAVAILABLE = 20;
  private static final int DISCONNECTED = 30;
  private static final int CONNECTED = 100;

  /** Reads {@code nmcli --terse device show}, whose values are not escaped. */
  static List<Device> parse(String output) {
    List<Device> devices = new ArrayList<>();
    for (String block : output.split("(?m)^(?=GENERAL\\.DEVICE:)", -1)) {
      Map<String, String> fields = new HashMap<>();
      block
          .lines()
          .map(line -> line.split(":", 2))
          .filter(pair -> pair.length == 2)
          .forEach(pair -> fields.put(pair[0], pair[1]));
      String state = fields.getOrDefault("GENERAL.STATE", "").replaceFirst("\\D.*", "");
      if (!state.isEmpty()) {
        devices.add(
            new Device(
                fields.getOrDefault("GENERAL.DEVICE", ""),
                fields.getOrDefault("GENERAL.TYPE", ""),
                Integer.parseInt(state),
                fields.getOrDefault("GENERAL.CONNECTION", ""),
                fields.getOrDefault("IP4.ADDRESS[1]", "").replaceFirst("/.*", "")));
      }
    }
    return devices;
  }

  boolean isRadio() {
    return type.equals("wifi") && state >= UNAVAILABLE;
  }

  boolean isReady() {
    return state >= DISCONNECTED;
  }

  boolean isConnecting() {
    return state > DISCONNECTED && state < CONNECTED;
  }

  boolean isConnected() {
    return state == CONNECTED;
  }
}
