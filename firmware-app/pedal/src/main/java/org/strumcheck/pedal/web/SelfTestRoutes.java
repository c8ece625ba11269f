package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import java.util.concurrent.Semaphore;
import org.strumcheck.pedal.selftest.SelfTest;

/** Runs the self-test for one phone at a time, since it keeps a core busy. */
public final class SelfTestRoutes implements Routes {
  private final SelfTest test;
  private final Semaphore turn = new Semaphore(1);

  public SelfTestRoutes(SelfTest test) {
    this.test = test;
  }

  @Override
  public void addTo(RoutesConfig routes) {
    routes.post(
        "/api/self-test",
        request -> {
          if (!turn.tryAcquire()) {
            throw new ConflictResponse("A self-test is already running");
          }
          try {
            request.json(test.run());
          } finally {
            turn.release();
          }
        });
  }
}
