package io.github.tandemsolver.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.formats.api.Point;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final long CLOSED = (1L << 32) - 1;

    @Test
    void legsThatCannotBeDrivenLeaveTheSketchItsScale() {
        // Four places on a line, one closed leg between its ends, and an island.
        Matrix times = Matrix.of(new long[][] {
            {0, 100, 200, CLOSED, CLOSED},
            {100, 0, 100, 200, CLOSED},
            {200, 100, 0, 100, CLOSED},
            {300, 200, 100, 0, CLOSED},
            {CLOSED, CLOSED, CLOSED, CLOSED, 0}
        });
        Map<Integer, Point> points = Layout.sketch(List.of(0, 1, 2, 3, 4), times);
        assertThat(gap(points.get(0), points.get(3))).isCloseTo(300, within(1.0));
        assertThat(gap(points.get(1), points.get(2))).isCloseTo(100, within(1.0));
        assertThat(gap(points.get(0), points.get(4))).isLessThan(300);
    }

    private static double gap(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
