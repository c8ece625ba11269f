package org.strumcheck.pedal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.network.NetworkStatus.Mode;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.NetworkStore;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.system.AdminVerb;
import org.strumcheck.pedal.system.Commands;

/** The network thread. Any thread may call, and only {@link #setCountry} waits. */
public final class Wifi implements AutoCloseable {
  static final String HOTSPOT_ADDRESS = "10.42.0.1";

  private static final Logger LOG = LoggerFactory.getLogger(Wifi.class);
  private static final String PART = "network";
  private static final String COUNTRY_FILE = "country";

  /** Each look starts a process, which a Pi Zero should not do all the time. */
  private static final Duration LOOK_EVERY = Duration.ofSeconds(4);

  /** Time for the reply to reach the phone before its network goes. */
  private static final double REPLY_SECONDS = 1;

  /**
   * What the page shows.
   *
   * @param waiting whether a change is waiting for its turn, or for a pause in the playing
   */
  public record Report(
      NetworkStatus status,
      String hotspot,
      @Nullable String home,
      String country,
      List<Nearby> nearby,
      boolean waiting,
      boolean playing) {}

  private interface Change {
    void on(Device device) throws NetworkException;
  }

  private record Request(Change change, double due) {}

  private final Path data;
  private final Commands commands;
  private final Activity activity;
  private final Problems problems;
  private final Remembered remembered;
  private final Radio radio;
  private final AtomicReference<@Nullable Request> request = new AtomicReference<>();
  private final Worker worker = new Worker("network", LOOK_EVERY, this::step, () -> {});
  private volatile NetworkStatus status;
  private BooleanSupplier watched = () -> false;
  private Runnable introduce = () -> {};
  private boolean introductionDue;

  /** Takes in a preset that is waiting, so make this before anything reads the pins. */
  public Wifi(
      Path data,
      Commands commands,
      Database database,
      SettingsStore settings,
      Activity activity,
      Problems problems) {
    this.data = data;
    this.commands = commands;
    this.activity = activity;
    this.problems = problems;
    remembered = new Remembered(new NetworkStore(database), problems);
    introductionDue = !remembered.wasFound();
    PresetInbox.take(data, remembered, settings, problems);
    String host = firstLine(Path.of("/proc/sys/kernel/hostname"), "strumcheck");
    String local = host.toLowerCase(Locale.ROOT).replaceFirst("\\..*", "") + ".local";
    status = new NetworkStatus(Mode.STARTING, "", "", local, null);
    radio = new Radio(new Nmcli(commands), remembered, activity, local, this::publish);
  }

  /**
   * Starts managing the radio.
   *
   * @param watched whether a phone has the page open
   * @param introduce shows the way in on the OLED
   */
  public void start(BooleanSupplier watched, Runnable introduce) {
    attach(watched, introduce);
    worker.start();
  }

  void attach(BooleanSupplier watched, Runnable introduce) {
    this.watched = watched;
    this.introduce = introduce;
  }

  void step() {
    try {
      if (watched.getAsBoolean()) {
        activity.visited();
        if (!remembered.wasFound()) {
          remembered.setFound();
          introductionDue = false;
        }
      }
      Optional<Device> device = radio.find();
      if (device.isPresent()) {
        Request next = request.get();
        if (next != null && activity.now() >= next.due() && !activity.isPlaying()) {
          request.compareAndSet(next, null);
          introductionDue = true;
          next.change().on(device.get());
        } else {
          radio.tend(device.get());
        }
      }
      problems.clear(PART);
    } catch (NetworkException | RuntimeException e) {
      problems.report(PART, Problems.causeOf(e));
      publish(new NetworkStatus(Mode.NO_WIFI, "", "", status.host(), Problems.causeOf(e)));
    }
  }

  /** The way in shows itself until a phone has found the page, and after each change asked for. */
  private void publish(NetworkStatus next) {
    if (!next.equals(status)) {
      LOG.info("Wi-Fi: {}", next);
    }
    status = next;
    if (introductionDue && !next.address().isEmpty() && !activity.isPlaying()) {
      introductionDue = false;
      introduce.run();
    }
  }

  public NetworkStatus status() {
    return status;
  }

  public Activity activity() {
    return activity;
  }

  /** For the OLED alone. */
  public String hotspotPassword() {
    return remembered.hotspot().password();
  }

  public Report report() {
    Credentials home = remembered.home();
    return new Report(
        status,
        remembered.hotspot().name(),
        home == null ? null : home.name(),
        firstLine(data.resolve(COUNTRY_FILE), ""),
        radio.nearby(),
        request.get() != null,
        activity.isPlaying());
  }

  public void join(Credentials home) {
    for (Nearby seen : radio.nearby()) {
      if (seen.name().equals(home.name())) {
        seen.check(home);
      }
    }
    ask(device -> radio.join(device, home));
  }

  public void forget() {
    ask(radio::forget);
  }

  public void scan() {
    ask(radio::lookAround);
  }

  private void ask(Change change) {
    if (status.mode() == Mode.NO_WIFI) {
      throw new IllegalArgumentException("The pedal has no working Wi-Fi device");
    }
    request.set(new Request(change, activity.now() + REPLY_SECONDS));
  }

  public synchronized void setCountry(String text) throws IOException {
    PlainFile.write(data, COUNTRY_FILE, Country.parse(text), PlainFile.PUBLIC);
    commands.admin(AdminVerb.COUNTRY);
  }

  private static String firstLine(Path file, String otherwise) {
    try {
      return Files.readAllLines(file).stream().findFirst().orElse(otherwise);
    } catch (IOException e) {
      return otherwise;
    }
  }

  @Override
  public void close() {
    worker.close();
  }
}
