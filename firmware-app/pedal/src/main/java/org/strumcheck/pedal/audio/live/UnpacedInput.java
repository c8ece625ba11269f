package org.strumcheck.pedal.audio.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.strumcheck.pedal.audio.file.AudioFile;

/** Plays a file as {@link LiveInput} does, but on the caller's thread and without waiting. */
public final class UnpacedInput {
  private final BlockPump pump;

  public UnpacedInput(AudioSink sink) {
    pump = new BlockPump(sink);
  }

  /**
   * Returns true if the file was played to its end. The caller closes the audio.
   *
   * @param arrived is told the length of each block before the sink hears it
   * @param goesOn asked after each block
   */
  public boolean play(Path file, AudioFile audio, IntConsumer arrived, BooleanSupplier goesOn)
      throws IOException {
    return pump.run(new FileSource(file, audio, arrived), block -> goesOn.getAsBoolean());
  }

  public InputStatus status() {
    return pump.status();
  }
}
