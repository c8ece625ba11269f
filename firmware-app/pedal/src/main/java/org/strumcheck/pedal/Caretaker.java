package org.strumcheck.pedal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;
import org.strumcheck.pedal.door.OwnNames;
import org.strumcheck.pedal.door.Pairing;
import org.strumcheck.pedal.drill.MenuItem;
import org.strumcheck.pedal.drill.Session;
import org.strumcheck.pedal.drill.Stomp;
import org.strumcheck.pedal.panel.BothFeet;
import org.strumcheck.pedal.panel.Panel;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.PairedStore;
import org.strumcheck.pedal.system.Commands;
import org.strumcheck.pedal.system.Health;
import org.strumcheck.pedal.system.Sensors;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.web.DiagnosticsRoutes;
import org.strumcheck.pedal.web.Gate;
import org.strumcheck.pedal.web.PairingRoutes;
import org.strumcheck.pedal.web.Routes;

/** Wires up all that concerns the pedal and not the music: pairing, health and upkeep. */
final class Caretaker implements AutoCloseable {
  /** Quick enough to answer a foot. */
  private static final Duration TICK = Duration.ofMillis(100);

  private final Pedal.Options options;
  private final Session session;
  private final Panel panel;
  private final PairedStore paired;
  private final Pairing pairing;
  private final Announcer announcer;
  private final Health health;
  private final @Nullable Upkeep upkeep;
  private final BothFeet bothFeet = new BothFeet();

  // The drill and GPIO threads must not wait for a lock, so they leave word for this one.
  private final AtomicBoolean invited = new AtomicBoolean();
  private final AtomicBoolean confirmed = new AtomicBoolean();
  private final Worker worker = new Worker("caretaker", TICK, this::step, this::step);
  private final Worker sensing;

  Caretaker(
      Pedal.Options options, Database database, Session session, Panel panel, Problems problems) {
    this.options = options;
    this.session = session;
    this.panel = panel;
    paired = new PairedStore(database, problems);
    pairing = new Pairing(session::now);
    announcer = new Announcer(pairing, problems, session::now);
    health = new Health(Sensors.OWN, options.data(), problems);
    sensing = new Worker("health", Health.INTERVAL, health::look, () -> {});
    Commands commands = options.appliance();
    upkeep =
        commands == null
            ? null
            : new Upkeep(commands, options.data(), database, session::now, problems);
    session.addToMenu(MenuItem.of("Pair a phone", () -> invited.set(true)));
    if (upkeep != null) {
      session.addToMenu(upkeep.menuItem());
    }
  }

  void start() {
    worker.start();
    sensing.start();
  }

  /** The gate, and the routes that belong with it. */
  Routes routes() {
    Gate gate = new Gate(paired, new OwnNames(Sensors.OWN::hostName), options.trusted());
    return routes -> {
      gate.addTo(routes);
      new PairingRoutes(gate, pairing, paired).addTo(routes);
      new DiagnosticsRoutes(
              health, () -> session.view().input(), options.hardware() != null, upkeep != null)
          .addTo(routes);
      if (upkeep != null) {
        upkeep.routes().addTo(routes);
      }
    };
  }

  Shutdown.Stage power() {
    return upkeep == null ? Shutdown.Stage.RUNNING : upkeep.power();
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

  private void step() {
    if (invited.getAndSet(false)) {
      announcer.invite();
    }
    if (confirmed.getAndSet(false)) {
      confirm();
    }
    Notice urgent = upkeep == null ? null : upkeep.notice();
    panel.announce(urgent == null ? announcer.current() : urgent);
  }

  private void confirm() {
    // The two holds have also opened the menu and the tuner.
    session.resume();
    if (upkeep == null || !upkeep.confirm()) {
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
    if (upkeep != null) {
      upkeep.close();
    }
    sensing.close();
    worker.close();
  }
}
