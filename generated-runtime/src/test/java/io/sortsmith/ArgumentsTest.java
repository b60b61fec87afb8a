package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("each-backend")
class ArgumentsTest {
    private static final int LENGTH = 300 + 2 * Input.MARGIN;

    static Stream<Method> rangeForms() {
        return Stream.of(VectorSort.class.getMethods())
                .filter(method -> Stream.of(method.getParameterTypes())
                                .filter(type -> type == int.class)
                                .count()
                        >= 2)
                .filter(method -> Stream.of(method.getParameterTypes()).noneMatch(Object[].class::isAssignableFrom));
    }

    @ParameterizedTest
    @MethodSource("rangeForms")
    void badRangesThrowAsTheJdkDoesBeforeAnyWrite(Method method) {
        Class<?>[] types = method.getParameterTypes();
        int arrays = types[1].isArray() ? 2 : 1;
        Rows rows = new Rows(Kind.of(types[0]), arrays == 2 ? Kind.of(types[1]) : null, Input.RANDOM, 300, 1);
        for (int[] range : new int[][] {
            {9, 8},
            {-1, 200},
            {0, LENGTH + 1},
            {-1, -1},
            {LENGTH + 1, LENGTH + 1},
            {Integer.MIN_VALUE, Integer.MAX_VALUE}
        }) {
            List<Object> arguments = new ArrayList<>(List.of(range[0], range[1]));
            if (method.getName().equals("merge")) {
                arguments.add(1, range[0]);
            } else if (types.length > arrays + 2) {
                Class<?> extra = types[arrays + 2];
                arguments.add(
                        extra.isArray()
                                ? new int[0]
                                : Kind.of(extra.arrayType()).box(0));
            }
            Throwable expected = catchThrowable(() -> Arrays.sort(new int[LENGTH], range[0], range[1]));
            assertThatThrownBy(() -> rows.call(VectorSort.class, method.getName(), arguments.toArray()))
                    .isExactlyInstanceOf(expected.getClass());
        }
        rows.assertUntouched();
    }

    @Test
    void otherBadArgumentsThrowBeforeAnyWrite() {
        int[] a = {3, 2, 1};
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.sortByKey(a, a));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.sortByKey(a, new long[4]));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.sortByKey(a, new String[2]));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.indexesOfLargest(a, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.indexesOfSmallest(a, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.warmUp(int.class));
        assertThatThrownBy(() -> VectorSort.sortByKey(a, new long[2], 0, 3))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> VectorSort.select(a, 3)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> VectorSort.partialSort(a, 1, 3, 0)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> VectorSort.sortByKey(a, (long[]) null)).isInstanceOf(NullPointerException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.merge(a, 1, 0, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.sort(new String[2], 2, 1));
        assertThatThrownBy(() -> VectorSort.argsort(new String[2], 0, 3))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> VectorSort.sortUnsigned(new byte[2][0], -1, 2))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThat(a).containsExactly(3, 2, 1);
    }
}
