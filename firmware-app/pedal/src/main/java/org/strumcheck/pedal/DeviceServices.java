package org.strumcheck.pedal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.pairing.OwnNames;
import org.strumcheck.pedal.pairing.Pairing;
import org.strumcheck.pedal.panel.BothFeet;
import org.strumcheck.pedal.panel.ConsolePins;
import org.strumcheck.pedal.panel.Panel;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.PairedStore;
import org.strumcheck.pedal.system.Commands;
import org.strumcheck.pedal.system.Health;
import org.strumcheck.pedal.system.Sensors;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.web.AccessGuard;
import org.strumcheck.pedal.web.DiagnosticsRoutes;
import org.strumcheck.pedal.web.PairingRoutes;
import org.strumcheck.pedal.web.Routes;

/** Wires up all that concerns the pedal and not the music: pairing, health and maintenance. */
final class DeviceServices implements AutoCloseable {
  /** Quick enough to answer a foot. */
  private static final Duration TICK = Duration.ofMillis(100);

  private final Pedal.Options options;
  private final Session session;
  private final Panel panel;
  private final PairedStore paired;
  private final Pairing pairing;
  private final Announcer announcer;
  private final Health health;
  private final ConsolePins consolePins;
  private final @Nullable Maintenance maintenance;
  private final BothFeet bothFeet = new BothFeet();

  // The drill and GPIO threads must not wait for a lock, so they leave word for this one.
  private final AtomicBoolean invited = new AtomicBoolean();
  private final AtomicBoolean confirmed = new AtomicBoolean();
  private final Worker worker = new Worker("notices", TICK, this::step, this::step);
  private final Worker sensing;

  DeviceServices(
      Pedal.Options options, Database database, Session session, Panel panel, Problems problems) {
    this.options = options;
    this.session = session;
    this.panel = panel;
    paired = new PairedStore(database, problems);
    pairing = new Pairing(session::now);
    announcer = new Announcer(pairing, problems, session::now);
    health = new Health(Sensors.OWN, options.data(), problems);
    consolePins =
        new ConsolePins(options.hardware() != null && Sensors.OWN.hasConsoleOnHeader(), problems);
    sensing = new Worker("health", Health.INTERVAL, this::sense, () -> {});
    Commands commands = options.appliance();
    maintenance =
        commands == null
            ? null
            : new Maintenance(commands, options.data(), database, session::now, problems);
    session.addToMenu(MenuItem.of("Pair a phone", () -> invited.set(true)));
    if (maintenance != null) {
      session.addToMenu(maintenance.menuItem());
    }
  }

  void start() {
    worker.start();
    sensing.start();
  }

  /** The access guard, and the routes that belong with it. */
  Routes routes() {
    AccessGuard guard =
        new AccessGuard(paired, new OwnNames(Sensors.OWN::hostName), options.trusted());
    return routes -> {
      guard.addTo(routes);
      new PairingRoutes(guard, pairing, paired).addTo(routes);
      new DiagnosticsRoutes(
              health, () -> session.view().input(), options.hardware() != null, maintenance != null)
          .addTo(routes);
      if (maintenance != null) {
        maintenance.routes().addTo(routes);
      }
    };
  }

  Health health() {
    return health;
  }

  Shutdown.Stage power() {
    return maintenance == null ? Shutdown.Stage.RUNNING : maintenance.power();
  }

  void played() {
    announcer.used();
  }

  /** Only the real switches come this way, so the page's copies of them confirm nothing. */
  void stomped(Stomp stomp) {
    announcer.used();
    session.stomped(stomp);
    if (bothFeet.completedBy(stomp)) {
      confirmed.set(true);
    }
  }

  private void sense() {
    health.look();
    consolePins.look(session.view().settings());
  }

  private void step() {
    if (invited.getAndSet(false)) {
      announcer.invite();
    }
    if (confirmed.getAndSet(false)) {
      confirm();
    }
    Notice urgent = maintenance == null ? null : maintenance.notice();
    panel.announce(urgent == null ? announcer.current() : urgent);
  }

  private void confirm() {
    // The two holds have also opened the menu and the tuner.
    session.resume();
    if (maintenance == null || !maintenance.confirm()) {
      pairing
          .confirm()
          .ifPresentOrElse(
              address ->
                  announcer.sayBriefly(
                      Notice.screen("PAIRED", "The phone at " + address + " may use the pedal.")),
              announcer::invite);
    }
  }

  @Override
  public void close() {
    if (maintenance != null) {
      maintenance.close();
    }
    sensing.close();
    worker.close();
  }
}
