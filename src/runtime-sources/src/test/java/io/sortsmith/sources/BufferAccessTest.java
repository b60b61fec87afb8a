package io.sortsmith.sources;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BufferAccessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = keys[i + 1];                    | x = keys.get(i + 1);
            keys[i] = keys[j]; values[i] = v;   | keys.put(i, keys.get(j)); values.put(i, v);
            keys[at[i]] = held[keys[0]];        | keys.put(at[i], held[keys.get(0)]);
            values[keys[i]] = f(a, ";");        | values.put(keys.get(i), f(a, ";"));
            if (keys[i] == keys[j]) {}          | if (keys.get(i) == keys.get(j)) {}
            """)
    void loadsAndStoresBecomeCalls(String forArrays, String forBuffers) {
        assertThat(BufferAccess.respell(forArrays)).isEqualTo(forBuffers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heldKeys[i] = monkeys[j];", "// keys[i] = 0;", "f(\"keys[0]\");", "/* values[i] */"})
    void otherArraysCommentsAndLiteralsStay(String source) {
        assertThat(BufferAccess.respell(source)).isEqualTo(source);
    }
}
