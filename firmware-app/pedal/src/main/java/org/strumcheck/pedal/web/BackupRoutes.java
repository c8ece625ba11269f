package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.strumcheck.pedal.store.Backup;
import org.strumcheck.pedal.store.Database;

/** Backup and restore. The page names the file, since it knows the date. */
public final class BackupRoutes implements Routes {
  private final Database database;

  /** An upload is held in memory, which has room for one. */
  private final AtomicBoolean restoring = new AtomicBoolean();

  public BackupRoutes(Database database) {
    this.database = database;
  }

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
    if (!restoring.compareAndSet(false, true)) {
      throw new ConflictResponse("Another backup is being restored. Nothing has changed.");
    }
    try {
      database.restore(request.req().getInputStream().readNBytes(Backup.MOST_BYTES + 1));
    } finally {
      restoring.set(false);
    }
    request.json(Map.of());
  }
}
