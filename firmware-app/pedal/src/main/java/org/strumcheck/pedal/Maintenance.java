package org.strumcheck.pedal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Version;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.system.Commands;
import org.strumcheck.pedal.system.Errand;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.update.Updater;
import org.strumcheck.pedal.web.MaintenanceRoutes;
import org.strumcheck.pedal.web.Routes;

/** What only an appliance does to its computer: updating and shutting down. */
final class Maintenance implements AutoCloseable {
  private static final Path PUBLIC_KEY = Path.of("/etc/strumcheck/release.pub");

  private final Errand errand;
  private final Updater updater;
  private final Shutdown shutdown;

  Maintenance(
      Commands commands, Path data, Database database, DoubleSupplier clock, Problems problems) {
    errand = new Errand(commands, Errand.GRACE);
    Updater.Running running = new Updater.Running(Version.running(), Database.schema());
    updater = new Updater(data, PUBLIC_KEY, running, errand, clock);
    shutdown = new Shutdown(errand, database::saveAll, problems);
  }

  /**
   * A pedal plays on without its data, but a new release must not: reporting that it is ready would
   * discard the only way back.
   */
  static void failIfUpdateLosesData(Path data, Database database) throws IOException {
    Optional<String> fault = database.fault();
    if (fault.isPresent() && Updater.isOnTrial(data)) {
      database.close();
      throw new IOException(
          "This update cannot use the pedal's data, so it gives way: " + fault.get());
    }
  }

  Routes routes() {
    return new MaintenanceRoutes(updater, shutdown);
  }

  /** A list of one, so that a stray stomp does not end the session. */
  MenuItem menuItem() {
    return MenuItem.list("Shut down", () -> List.of(MenuItem.of("Shut down now", shutdown::begin)));
  }

  Shutdown.Stage power() {
    return shutdown.stage();
  }

  boolean confirm() {
    return updater.confirm();
  }

  @Nullable Notice notice() {
    return notice(shutdown.stage(), updater.status());
  }

  static @Nullable Notice notice(Shutdown.Stage power, Updater.Status update) {
    String unplug = "Safe to unplug in 20 s, once the Pi's green light stays off.";
    return switch (power) {
      case SAVING -> Notice.screen("SAVING", "Leave the power on.");
      case HALTING -> new Notice(Notice.Kind.FAREWELL, "GOODBYE", "All is saved. " + unplug);
      case HALTING_UNSAVED ->
          new Notice(Notice.Kind.FAREWELL, "GOODBYE", "Not all could be saved. " + unplug);
      case RUNNING ->
          switch (update.stage()) {
            case CONFIRM ->
                update.older()
                    ? Notice.screen(
                        "GO BACK?",
                        update.version()
                            + " is an older version. Hold both switches together to install it")
                    : Notice.screen(
                        "UPDATE?", "Hold both switches together to install " + update.version());
            case INSTALLING ->
                new Notice(
                    Notice.Kind.FAREWELL,
                    "UPDATING",
                    "Leave the power on. The pedal will restart.");
            case IDLE, RECEIVING -> null;
          };
    };
  }

  @Override
  public void close() {
    errand.close();
  }
}
