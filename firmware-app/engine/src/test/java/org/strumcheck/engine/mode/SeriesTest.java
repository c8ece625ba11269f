package org.strumcheck.engine.mode;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeriesTest {
  private final Series series = new Series();

  private Series of(double... values) {
    series.clear();
    for (double value : values) {
      series.add(value);
    }
    return series;
  }

  @Test
  void unknownValuesAreLeftOut() {
    assertThat(of(1, Double.NaN, 4, 2).changes().mean()).isEqualTo(2.5);
    assertThat(of(9, Double.NaN, 1, 5).quantile(0.5)).isEqualTo(5);
  }

  @Test
  void nothingHasNoMeanOrQuantile() {
    assertThat(of().changes().mean()).isNaN();
    assertThat(of(3).changes().quantile(0)).isNaN();
  }

  @Test
  void itGrowsAndForgets() {
    assertThat(of(new double[500]).map(value -> value + 1).sum()).isEqualTo(500);
    assertThat(of(2).sum()).isEqualTo(2);
  }
}
