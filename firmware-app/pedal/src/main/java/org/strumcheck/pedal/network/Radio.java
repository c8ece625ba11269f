package org.strumcheck.pedal.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.network.NetworkStatus.Mode;

/** Decides, step by step, whether to be a hotspot or to join. Only the network thread steps it. */
final class Radio {
  /** Time for NetworkManager to join a network that was set up without the pedal. */
  private static final double GRACE_SECONDS = 45;

  /** A retry takes the hotspot away for a while, so it is rare. */
  private static final double RETRY_SECONDS = 300;

  private final Nmcli nmcli;
  private final Remembered remembered;
  private final Activity activity;
  private final String host;
  private final Consumer<NetworkStatus> watcher;
  private volatile List<Nearby> nearby = List.of();
  private @Nullable String notice;
  private String joined = "";
  private boolean hotspotIsCurrent;
  private double retryAt;
  private double graceEnds = Double.NaN;

  Radio(
      Nmcli nmcli,
      Remembered remembered,
      Activity activity,
      String host,
      Consumer<NetworkStatus> watcher) {
    this.nmcli = nmcli;
    this.remembered = remembered;
    this.activity = activity;
    this.host = host;
    this.watcher = watcher;
  }

  List<Nearby> nearby() {
    return nearby;
  }

  /** The wireless device, looked for afresh each time since its driver may load late. */
  Optional<Device> find() throws NetworkException {
    List<Device> devices = nmcli.devices();
    Optional<Device> radio =
        devices.stream()
            .filter(Device::isRadio)
            .min(
                Comparator.comparing((Device device) -> !device.isConnected())
                    .thenComparing(device -> !device.isReady())
                    .thenComparing(Device::name));
    if (radio.filter(Device::isReady).isPresent()) {
      return radio;
    }
    String wired =
        devices.stream()
            .filter(device -> device.type().equals("ethernet") && device.isConnected())
            .map(Device::address)
            .findFirst()
            .orElse("");
    watcher.accept(new NetworkStatus(Mode.NO_WIFI, "", wired, host, null));
    if (radio.isPresent()) {
      nmcli.switchOn();
    }
    return Optional.empty();
  }

  /** Keeps the pedal within reach. */
  void tend(Device device) throws NetworkException {
    if (device.isConnected() && device.profile().equals(Nmcli.HOTSPOT)) {
      tendHotspot(device);
    } else if (device.isConnected()) {
      Credentials home = remembered.home();
      joined = home != null && device.profile().equals(Nmcli.HOME) ? home.name() : device.profile();
      notice = null;
      graceEnds = Double.NaN;
      show(Mode.JOINED, joined, device.address());
    } else if (!device.isConnecting()) {
      reconnect(device);
    }
  }

  private void tendHotspot(Device device) throws NetworkException {
    if (!hotspotIsCurrent) {
      // Left by an earlier run, perhaps with another password.
      reconnect(device);
    } else if (activity.now() >= retryAt && activity.isIdle() && knowsNetwork()) {
      nmcli.remove(Nmcli.HOTSPOT);
      reconnect(device);
    } else {
      show(Mode.HOTSPOT, remembered.hotspot().name(), Wifi.HOTSPOT_ADDRESS);
    }
  }

  private boolean knowsNetwork() throws NetworkException {
    retryAt = activity.now() + RETRY_SECONDS;
    return remembered.home() != null || nmcli.knowsOtherNetworks();
  }

  private void reconnect(Device device) throws NetworkException {
    if (!joined.isEmpty()) {
      notice = "Lost " + joined + ".";
      joined = "";
    }
    Credentials home = remembered.home();
    if (activity.isPlaying()) {
      openHotspot(device);
      retryAt = activity.now();
    } else if (home != null) {
      join(device, home);
    } else if (isGraceOver()) {
      scan(device);
      openHotspot(device);
    } else {
      show(Mode.STARTING, "", "");
    }
  }

  private boolean isGraceOver() throws NetworkException {
    if (Double.isNaN(graceEnds)) {
      graceEnds = activity.now() + (nmcli.knowsOtherNetworks() ? GRACE_SECONDS : 0);
    }
    return activity.now() >= graceEnds;
  }

  /** A network is remembered only once it has let the pedal in. */
  void join(Device device, Credentials network) throws NetworkException {
    joined = "";
    notice = null;
    show(Mode.JOINING, network.name(), "");
    try {
      scan(device);
      nmcli.join(
          device,
          network,
          nearby.stream().filter(seen -> seen.name().equals(network.name())).findFirst());
      if (!network.equals(remembered.home())) {
        remembered.setHome(network);
      }
    } catch (NetworkException e) {
      notice = e.getMessage();
      nmcli.remove(Nmcli.HOME);
      openHotspot(device);
    }
  }

  void forget(Device device) throws NetworkException {
    remembered.setHome(null);
    joined = "";
    notice = null;
    nmcli.remove(Nmcli.HOME);
    if (!device.profile().equals(Nmcli.HOTSPOT)) {
      openHotspot(device);
    }
  }

  void lookAround(Device device) throws NetworkException {
    scan(device);
    if (device.profile().equals(Nmcli.HOTSPOT)) {
      openHotspot(device);
    }
  }

  /** A radio cannot scan while it is a hotspot. If the scan fails, names can still be typed. */
  private void scan(Device device) throws NetworkException {
    nmcli.remove(Nmcli.HOTSPOT);
    if (!activity.isPlaying()) {
      nmcli.scan(device).ifPresent(found -> nearby = found);
    }
  }

  private void openHotspot(Device device) throws NetworkException {
    nmcli.openHotspot(device, remembered.hotspot());
    hotspotIsCurrent = true;
    graceEnds = Double.NaN;
    retryAt = activity.now() + RETRY_SECONDS;
    show(Mode.HOTSPOT, remembered.hotspot().name(), Wifi.HOTSPOT_ADDRESS);
  }

  private void show(Mode mode, String name, String address) {
    watcher.accept(new NetworkStatus(mode, name, address, host, notice));
  }
}
