package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.util.Map;
import org.strumcheck.pedal.store.Backup;
import org.strumcheck.pedal.store.Database;

/** Backup and restore. The page names the file, since it knows the date. */
public record BackupRoutes(Database database) implements Routes {

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/backup", this::backUp);
    routes.post("/api/restore", this::restore);
  }

  private void backUp(Context request) {
    request
        .result(database.backup())
        .contentType("application/octet-stream")
        .header(Header.CONTENT_DISPOSITION, "attachment");
  }

  private void restore(Context request) throws IOException {
    database.restore(request.req().getInputStream().readNBytes(Backup.MOST_BYTES + 1));
    request.json(Map.of());
  }
}
