package org.strumcheck.pedal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.LiveInput;
import org.strumcheck.pedal.audio.live.LiveOutput;
import org.strumcheck.pedal.audio.midi.MidiOutput;
import org.strumcheck.pedal.audio.midi.MidiPorts;
import org.strumcheck.pedal.base.Heartbeat;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.Effects;
import org.strumcheck.pedal.drill.framework.Cover;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.setup.NetworkCard;
import org.strumcheck.pedal.drill.today.Today;
import org.strumcheck.pedal.network.Activity;
import org.strumcheck.pedal.network.Wifi;
import org.strumcheck.pedal.panel.Hardware;
import org.strumcheck.pedal.panel.Panel;
import org.strumcheck.pedal.selftest.Fittings;
import org.strumcheck.pedal.selftest.SelfTest;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.system.Commands;
import org.strumcheck.pedal.system.Watchdog;
import org.strumcheck.pedal.web.BackupRoutes;
import org.strumcheck.pedal.web.CaptivePortal;
import org.strumcheck.pedal.web.DrillRoutes;
import org.strumcheck.pedal.web.HistoryRoutes;
import org.strumcheck.pedal.web.InputRoutes;
import org.strumcheck.pedal.web.JamRoutes;
import org.strumcheck.pedal.web.LibraryRoutes;
import org.strumcheck.pedal.web.MusicRoutes;
import org.strumcheck.pedal.web.NetworkRoutes;
import org.strumcheck.pedal.web.PatternRoutes;
import org.strumcheck.pedal.web.RecordingRoutes;
import org.strumcheck.pedal.web.Routes;
import org.strumcheck.pedal.web.SelfTestRoutes;
import org.strumcheck.pedal.web.SettingsRoutes;
import org.strumcheck.pedal.web.SheetRoutes;
import org.strumcheck.pedal.web.SongRoutes;
import org.strumcheck.pedal.web.StateRoutes;
import org.strumcheck.pedal.web.TaughtRoutes;
import org.strumcheck.pedal.web.WebServer;

/** The running pedal. Here its {@link Core} meets the devices and the page. */
public final class Pedal implements AutoCloseable {
  private final Problems problems = new Problems();
  private final Activity activity = new Activity(Pedal::seconds);
  private final MidiOutput midi = new MidiOutput(MidiPorts.SYSTEM, this::interfaceName, problems);
  private final Effects effects = new Effects(midi);
  private final Database database;
  private final @Nullable Wifi wifi;
  private final SettingsStore store;
  private final Core core;
  private final LiveInput input;
  private final LiveOutput output;
  private final RecordingRoutes recordings;
  private final Session session;
  private final Panel panel;
  private final DeviceServices services;
  private final StateRoutes state;
  private final WebServer web;
  private final Watchdog watchdog;
  private @Nullable InputChoice chosen;

  /**
   * How to start.
   *
   * @param input overrules the saved input for this run; null to use it
   * @param hardware null on a computer that has no LEDs, switches or display
   * @param appliance how to manage the computer; null unless the pedal has it to itself
   * @param trusted the addresses that need not pair
   */
  public record Options(
      Path data,
      String host,
      int port,
      @Nullable InputChoice input,
      @Nullable Hardware hardware,
      @Nullable Commands appliance,
      Predicate<InetAddress> trusted) {
    public Options(
        Path data,
        String host,
        int port,
        @Nullable InputChoice input,
        @Nullable Hardware hardware,
        @Nullable Commands appliance) {
      this(data, host, port, input, hardware, appliance, InetAddress::isLoopbackAddress);
    }

    public Options(
        Path data,
        String host,
        int port,
        @Nullable InputChoice input,
        @Nullable Hardware hardware) {
      this(data, host, port, input, hardware, null);
    }
  }

  /** Starts every thread. Throws with a message for the user if the page cannot be served. */
  public Pedal(Options options) throws IOException {
    this(options, LiveInput::new);
  }

  /** Tests and benchmarks bring an input of their own. */
  public Pedal(Options options, Function<AudioSink, LiveInput> inputFor) throws IOException {
    database = new Database(options.data(), problems, Core::tryLoading);
    Maintenance.failIfUpdateLosesData(options.data(), database);
    store = Core.openSettings(database, problems);
    wifi =
        options.appliance() == null
            ? null
            : new Wifi(options.data(), options.appliance(), database, store, activity, problems);
    if (options.input() != null) {
      store.assume(InputSettings.INPUT, options.input());
    }
    Heartbeat analysis = new Heartbeat("analysis");
    core = new Core(database, store, Pedal::seconds, problems);
    session = core.session();
    input =
        inputFor.apply(
            new WatchedSink(
                core.feed(this::modeHeard, this::played, Strain.ofCallingThread(problems)),
                analysis));
    core.watch(input::status);
    output = new LiveOutput(session.audio(), input);
    recordings = new RecordingRoutes(options.data(), store::current);
    panel = new Panel(session.view());
    services = new DeviceServices(options, database, session, panel, problems);
    state = new StateRoutes(panel, store, database::restores, services::power, problems);

    // The guitar is heard and the lights work before the slower web server is up.
    show(session.view());
    session.start(this::show);
    output.start();
    midi.start();
    services.start();
    if (options.hardware() != null) {
      panel.attach(options.hardware(), services::stomped, Pedal::seconds, problems);
      if (options.input() == null) {
        session.greet(Today.GREETING);
      }
    }
    try {
      web =
          new WebServer(
              options.host(),
              options.port(),
              withNetwork(
                  List.of(
                      services.routes(),
                      state,
                      new SelfTestRoutes(selfTest(options)),
                      new SettingsRoutes(store),
                      new DrillRoutes(session),
                      new MusicRoutes(store),
                      new PatternRoutes(),
                      new JamRoutes(session::loop, MidiPorts.SYSTEM),
                      recordings,
                      new TaughtRoutes(core.taught()),
                      new HistoryRoutes(core.history()),
                      new BackupRoutes(database),
                      new LibraryRoutes(core.library()),
                      new SongRoutes(store, core.library(), session::view),
                      new SheetRoutes(),
                      new InputRoutes(input::devices))));
    } catch (IOException e) {
      closeParts();
      throw e;
    }
    if (wifi != null) {
      Cover card = NetworkCard.of(wifi);
      session.addToMenu(NetworkCard.TITLE, card);
      wifi.start(state::isWatched, () -> session.introduce(card));
    }
    watchdog = new Watchdog(System.getenv(), List.of(analysis, session.heartbeat()), problems);
    watchdog.ready();
  }

  private SelfTest selfTest(Options options) {
    return new SelfTest(
        input,
        output,
        services.health(),
        options.data(),
        () ->
            Fittings.check(
                options.hardware() != null,
                wifi == null ? null : wifi.status().mode(),
                problems.current()));
  }

  private List<Routes> withNetwork(List<Routes> others) {
    List<Routes> all = new ArrayList<>(others);
    if (wifi != null) {
      all.add(new CaptivePortal(wifi));
      all.add(new NetworkRoutes(wifi));
    } else {
      all.add(NetworkRoutes.UNMANAGED);
    }
    return all;
  }

  private static double seconds() {
    return System.nanoTime() / 1e9;
  }

  private String interfaceName() {
    return input.interfaceName();
  }

  private void modeHeard(ModeChunk chunk) {
    effects.heard(chunk, session.view().settings());
  }

  private void played() {
    activity.played();
    services.played();
  }

  private void show(View view) {
    panel.show(view);
    input.setDemoTarget(view.target(), view.listening());
    InputChoice choice = InputSettings.choice(view.settings());
    if (!choice.equals(chosen)) {
      chosen = choice;
      input.choose(choice);
    }
  }

  public URI address() {
    return web.address();
  }

  @Override
  public void close() {
    watchdog.close();
    web.close();
    closeParts();
  }

  private void closeParts() {
    services.close();
    if (wifi != null) {
      wifi.close();
    }
    state.close();
    session.close();
    recordings.close();
    output.close();
    midi.close();
    input.close();
    panel.close();
    core.close();
    store.close();
    database.close();
  }
}
