package dev.falderal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTimelineTest {
  /** Task 1 is under way while 2 and then 3 run. Tasks 0 and 4 run alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | {0}", "1 | {1, 2, 3}", "2 | {1, 2}", "3 | {1, 3}", "4 | {4}", "5 | {}"})
  void onlyTasksThatWereUnderWayTogetherOverlap(int chosen, String overlapping) {
    BatchTimeline timeline = new BatchTimeline();
    timeline.record(0, () -> "");
    timeline.record(1, () -> timeline.record(2, () -> "") + timeline.record(3, () -> ""));
    timeline.record(4, () -> "");

    assertThat(timeline.overlapping(it -> it == chosen)).hasToString(overlapping);
  }
}
