package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.update.Updater;

/** Updating and shutting down, which only an appliance offers. */
public record MaintenanceRoutes(Updater updater, Shutdown shutdown) implements Routes {
  private record Update(
      Updater.Stage stage,
      String version,
      String message,
      boolean older,
      boolean signedOnly,
      boolean rolledBack) {}

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/update", this::describe);
    routes.post("/api/update", this::upload);
    routes.delete(
        "/api/update",
        request -> {
          updater.cancel();
          describe(request);
        });
    routes.post("/api/shutdown", this::shutDown);
  }

  private void shutDown(Context request) {
    if (updater.status().stage() == Updater.Stage.INSTALLING) {
      throw new ConflictResponse("An update is being installed. Wait for the pedal to restart");
    }
    shutdown.begin();
    request.status(HttpStatus.ACCEPTED).json(Map.of());
  }

  private void upload(Context request) {
    try {
      updater.receive(request.req().getInputStream());
    } catch (IOException e) {
      throw new HttpResponseException(
          HttpStatus.INSUFFICIENT_STORAGE.getCode(),
          "The release could not be taken: " + e.getMessage());
    }
    describe(request.status(HttpStatus.ACCEPTED));
  }

  private void describe(Context request) {
    Updater.Status status = updater.status();
    request.json(
        new Update(
            status.stage(),
            status.version(),
            status.message(),
            status.older(),
            updater.demandsSignature(),
            updater.wasRolledBack()));
  }
}
