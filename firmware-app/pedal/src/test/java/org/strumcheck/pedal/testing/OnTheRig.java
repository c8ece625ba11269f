package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh pedal, and fails it if a drill reported a fault. */
public abstract class OnTheRig {
  public DrillRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new DrillRig(folder);
  }

  @AfterEach
  void stop() {
    rig.close();
    assertThat(rig.problems.current()).isEmpty();
  }
}
