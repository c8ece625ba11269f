package org.strumcheck.pedal.audio.live;

import java.util.function.Supplier;
import org.strumcheck.pedal.audio.demo.DemoGuitarist;

/** The demo guitarist, in real time. */
final class DemoSource implements Source {
  private final DemoGuitarist guitarist = new DemoGuitarist();
  private final Pacer pacer = new Pacer(DemoGuitarist.SAMPLE_RATE);
  private final Supplier<DemoGuitarist.Assignment> assignment;

  DemoSource(Supplier<DemoGuitarist.Assignment> assignment) {
    this.assignment = assignment;
  }

  @Override
  public String name() {
    return "Demo guitarist";
  }

  @Override
  public int sampleRate() {
    return DemoGuitarist.SAMPLE_RATE;
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int channel() {
    return 1;
  }

  @Override
  public int read(float[] block) {
    guitarist.play(assignment.get(), block);
    pacer.await(block.length);
    return block.length;
  }

  @Override
  public void close() {}
}
