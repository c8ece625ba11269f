package org.strumcheck.pedal.drill.beat;

/** One bar, fixed on the stream's timeline. Those before bar 0 are the count-in. */
public record TimedBar(int index, double start, int tempo, Meter meter) {
  public double seconds() {
    return meter.beats() * beatSeconds();
  }

  public double beatSeconds() {
    return 60.0 / tempo;
  }

  public double end() {
    return start + seconds();
  }

  public boolean isCountIn() {
    return index < 0;
  }

  /** From 1; 0 before the bar. */
  public int pulseAt(double time) {
    return (int) Math.max(0, 1 + Math.floor((time - start) / seconds() * meter.pulses()));
  }

  /** The light counts beats: in 6/8, every third click. */
  public boolean isLitAt(double time) {
    return time < end() && BeatLight.isLit(time - start, beatSeconds());
  }
}
