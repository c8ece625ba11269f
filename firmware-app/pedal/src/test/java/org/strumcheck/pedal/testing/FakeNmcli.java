package org.strumcheck.pedal.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.strumcheck.pedal.system.Commands;

/** NetworkManager with one radio, a cable and some routers. It starts no program. */
public final class FakeNmcli implements Commands {
  public static final String HOTSPOT = "strumcheck-hotspot";

  /** Passwords by network name; empty for an open one. */
  public final Map<String, String> routers = new ConcurrentHashMap<>();

  public final Map<String, List<String>> profiles = new ConcurrentHashMap<>();
  public final List<List<String>> calls = new CopyOnWriteArrayList<>();
  public volatile boolean hasRadio = true;
  public volatile boolean switchedOn = true;
  public volatile boolean hasOtherProfile;
  public volatile String active = "";
  public volatile String hotspotPassword = "";
  public int scans;
  private final Map<String, String> secrets = new ConcurrentHashMap<>();

  @Override
  public synchronized Result run(List<String> command, String input, Duration limit) {
    calls.add(List.copyOf(command));
    String line = String.join(" ", command);
    if (line.startsWith("systemctl start strumcheck-admin@")) {
      return printed("");
    } else if (line.endsWith(" device show")) {
      return printed(devices());
    } else if (line.equals("nmcli radio wifi on")) {
      switchedOn = true;
      return printed("");
    } else if (line.endsWith("TYPE,AUTOCONNECT connection show")) {
      return printed("802-3-ethernet:yes\n" + (hasOtherProfile ? "802-11-wireless:yes\n" : ""));
    } else if (line.contains("SIGNAL,SECURITY,SSID device wifi list")) {
      return scan();
    } else if (line.startsWith("nmcli connection add ")) {
      profiles.put(after(command, "con-name"), List.copyOf(command));
      return printed("");
    } else if (line.startsWith("nmcli connection delete ")) {
      String profile = after(command, "id");
      active = active.equals(profile) ? "" : active;
      secrets.remove(profile);
      return profiles.remove(profile) == null ? failed(10, "unknown connection") : printed("");
    } else if (line.contains(" connection up ")) {
      boolean offered = command.contains("passwd-file");
      if (offered) {
        secrets.put(after(command, "id"), password(input));
      }
      return up(after(command, "id"), offered);
    }
    return failed(2, "argument not understood");
  }

  private String devices() {
    String block = "GENERAL.DEVICE:%s\nGENERAL.TYPE:%s\nGENERAL.STATE:%s\nGENERAL.CONNECTION:%s\n";
    String others =
        block.formatted("p2p-dev-wlan0", "wifi-p2p", "30 (disconnected)", "")
            + "\n"
            + block.formatted("eth0", "ethernet", "100 (connected)", "Wired connection 1")
            + "IP4.ADDRESS[1]:192.0.2.9/24\n\n";
    if (!hasRadio) {
      return others;
    }
    if (active.isEmpty()) {
      String state = switchedOn ? "30 (disconnected)" : "20 (unavailable)";
      return others + block.formatted("wlan0", "wifi", state, "");
    }
    return others
        + block.formatted("wlan0", "wifi", "100 (connected)", active)
        + "IP4.ADDRESS[1]:%s/24\n".formatted(active.equals(HOTSPOT) ? "10.42.0.1" : "192.0.2.57");
  }

  private Result scan() {
    if (active.equals(HOTSPOT)) {
      return failed(1, "Scanning not allowed");
    }
    scans++;
    return printed(
        "40:WPA2:\n"
            + routers.keySet().stream()
                .sorted()
                .map(
                    name ->
                        (routers.get(name).isEmpty() ? "::" : ":WPA2 WPA3:")
                            + name.replaceAll("[:\\\\]", "\\\\$0"))
                .map(row -> "30" + row + "\n80" + row + "\n")
                .collect(Collectors.joining()));
  }

  /** Like the real one, it never gives up on a password that is offered in a file. */
  private Result up(String profile, boolean offered) {
    String password = secrets.getOrDefault(profile, "");
    active = "";
    if (profile.equals(HOTSPOT)) {
      hotspotPassword = password;
    } else {
      String expected = routers.get(after(profiles.get(profile), "ssid"));
      if (expected == null) {
        return failed(4, "Connection activation failed: The Wi-Fi network could not be found");
      }
      if (!expected.equals(password)) {
        return offered
            ? failed(3, "Timeout expired")
            : failed(4, "Connection activation failed: Secrets were required, but not provided");
      }
    }
    active = profile;
    return printed("");
  }

  private static String password(String file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String value = file.strip().replace("802-11-wireless-security.psk:\\", "");
    for (String octal : value.split("\\\\", -1)) {
      bytes.write(Integer.parseInt(octal, 8));
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static String after(List<String> command, String word) {
    return command.get(command.indexOf(word) + 1);
  }

  private static Result printed(String output) {
    return new Result(0, output, "");
  }

  private static Result failed(int status, String cause) {
    return new Result(status, "", "Error: " + cause + "\n");
  }
}
