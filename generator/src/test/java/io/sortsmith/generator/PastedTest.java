package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTest {
    private static final String THREE = "0:1\n1:2\n0:1\n";

    static List<String> forms() {
        return List.of(
                "Sorting network for 3 inputs, 3 CEs, 3 layers:\n[(0,1)]\n[(1,2)]\n[(0,1)]",
                "Figure 7: a 3-input sorter (n = 3, depth 3)\nLayer 1: (1,2)\nLayer 2: (2,3)\nLayer 3: (1,2)",
                "~~~text\n0:1\n1:2\n0:1\n~~~",
                "```json\n{\"N\": 3, \"L\": 3, \"D\": 3, \"nw\": [[0,1],[1,2],[0,1]]}\n```",
                "static const uint8_t net[3][2] = {{0,1}, {1,2}, {0,1}}; /* 2026 */",
                "{{0, 1}, {1, 2},\n {0,\n 1}}",
                "const NET: [(usize, usize); 3] = [(0, 1), (1, 2), (0, 1)];",
                "val net = listOf(0 to 1, 1 to 2, 0 to 1)",
                "#define CS(x, y) if (x > y) swap(x, y)\nvoid sort3(int a[3]) {\n  CS(a[0], a[1]); CS(a[1], a[2]);\n  CS(a[0], a[1]);\n}",
                "cswap(a, off + 0, off + 1);\ncswap(a, off + 1, off + 2);\ncswap(a, off + 0, off + 1);",
                "sort2(&v0, &v1); sort2(&v1, &v2); sort2(&v0, &v1);",
                "order<0, 1>(a);\norder<1, 2>(a);\norder<0, 1>(a);",
                "if a[0] > a[1]: a[0], a[1] = a[1], a[0]\nif a[1] > a[2]: a[1], a[2] = a[2], a[1]\nif a[0] > a[1]: a[0], a[1] = a[1], a[0]",
                "t = min(x0, x1);\nx1 = max(x0, x1);\nx0 = t;\nt = min(x1, x2);\nx2 = max(x1, x2);\nx1 = t;\nt = min(x0, x1);\nx1 = max(x0, x1);\nx0 = t;",
                "low\thigh\n0\t1\n1\t2\n0\t1",
                "i;j\n0;1\n1;2\n0;1\n",
                "\"0\",\"1\"\n\"1\",\"2\"\n\"0\",\"1\"",
                "| a | b |\n|---|---|\n| 0 | 1 |\n| 1 | 2 |\n| 0 | 1 |",
                "<table><tr><td>0</td><td>1</td></tr><tr><td>1</td><td>2</td></tr><tr><td>0</td><td>1</td></tr></table>",
                "1. 0-1\n2. 1-2\n3. 0-1",
                "0\u20131, 1\u20132, 0\u20131",
                "[1:2][2:3][1:2]",
                "\\comparator{1}{2} \\comparator{2}{3} % again\n\\comparator{1}{2}",
                "0,1 1,2 0,1",
                "\"layer\",\"i\",\"j\"\n\"1\",\"0\",\"1\"\n\"2\",\"1\",\"2\"\n\"3\",\"0\",\"1\"",
                "layer,i,j,\n0,0,1,\n1,1,2,\n2,0,1,\n",
                "i;j;layer\n0;1;1\n1;2;2\n0;1;3",
                "j,layer,i\n1,1,0\n1,3,0\n2,2,1",
                "0 1 0\n1 2 1\n0 1 2",
                "1;0,1\n2;1,2\n3;0,1",
                "Layer;Wire1;Wire2,\n1;0;1,\n2;1;2,\n3;0;1,",
                "layer wire a wire b\n1 0 1\n2 1 2\n3 0 1",
                "A network of layers, from Knuth\n1,0,1\n2,1,2\n3,0,1",
                "layer i j\n1,0,1\n2,1,2\n3,0,1",
                "layer|j,i\n1\t1 0\n3;1;0\n2, 2 1",
                "layer,i,j,remark\n1,0,1,first\n2,1,2,\"2 of 3, see 7\"\n3,0,1,#N/A",
                "Remark;Layer;Wire A;Wire B\nfirst, of 3;1,0;0,0;1,0\n;2;1;2\n17;3;0;1",
                ",layer,i,j\n0,1.0,0.0,1.0\n1,2.0,1.0,2.0\n2,3.0,0.0,1.0",
                "layer i j remark\n1 0 1 the first\n2 1 2\n#2 0 2\n3 0 1 # the last",
                "| step | low | high | why |\n|---|---|---|---|\n| 1 | 0 | 1 | a |\n| 2 | 1 | 2 | |\n| 3 | 0 | 1 | c |",
                "0.0,0.0,1.0\n1.0,1.0,2.0\n2E+00,0.0,1.0",
                "A network of low depth, from Knuth\n0,1\n1,2\n0,1",
                "first layer\n0 1\nsecond layer\n1 2\nlast layer\n0 1",
                "S(0,1);\n#if 0\nS(0,2);\n#ifdef X\nS(0,3);\n#else\nS(1,3);\n#endif\n#endif\nS(1,2); S(0,1);",
                "#if 0 /* old */\nS(0,2);\n#elif 1\nS(0,1);\n#else\nS(0,3);\n#endif\nS(1,2); S(0,1);",
                "#ifndef NET_H\n#define NET_H\n#ifdef __cplusplus\nusing std::swap;\n#endif\nS(0,1); S(1,2); S(0,1);\n#endif",
                "# if 0 is unused, the wires count from 1\nS(0,1); S(1,2); S(0,1);",
                "int median3(int *p) {\n  SORT(p[0], p[1]); SORT(p[1], p[2]); SORT(p[0], p[1]);\n  return p[1];\n}",
                "S(p[0], p[1]); S(p[1], p[2]); S(p[0], p[1]); return (p[0] + p[1]) * 0.5;",
                "Comment: cut from 64\nSource: Knuth, volume 3, 1973\n[(0,1),(1,2),(0,1)]",
                "Note: (0,1)\nNote: (1,2)\nNote: (0,1)",
                "\033[1;32mSWAP(0,1);\033[0m\nSWAP(1,2);\nSWAP(0,1);",
                "First compare 0 and 1, then 1 and 2, and last 0 and 1.");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void findsThePairsAndSaysHow(String text) {
        Run run = Run.withInput(text, "show", "-", "--format", "pairs");
        assertThat(run.ok()).isEqualTo(THREE);
        assertThat(run.err()).contains("note: read 3 ", "skipped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Batcher 1968\n(0,1),(1,2)=>line 1, column 9: '1968' is not one of just two",
                "Best (3,4) so far\n(0,1)\n(1,2)=>line 1, column 7: '3,4' could be a comparator or part of a heading",
                "0 1\n1 2 3=>line 2, column 1: there are more than two numbers",
                "int[] net = {0, 1, 1, 2};=>more than two numbers",
                "A network for 4 inputs\n(0,1),(1,2)=>line 1, column 15: the text states 4",
                "5 comparators:\n(0,1),(1,2)=>states 5 for 'comparators'",
                "S(0,1); S(1,2);\nprint(0,3);=>line 2, column 7: '0,3' is written differently",
                "{{0,1},{1,2}=>never closed",
                "S(0,1); S(-1,2);=>line 1, column 12",
                "Layer 1: (0,1)\nLayer 3: (1,2)=>line 2, column 1: 3 looks like a label",
                "S(0,1); S(\uFF11,\uFF12);=>only the digits 0 to 9",
                "S(p[0],p[1]); return min(p[1], 7 * p[2]);=>is not one of just two",
                "layer,i,j\n1,0,1\n#N/A,0,1\n3,1,2=>line 3, column 1: the column 'layer' has '#N/A' in this row",
                "layer,i,j\n#REF!,0,1\n3,1,2=>line 2, column 1: the column 'layer' has '#REF!'",
                "layer;i;j\n1;0;1\n2;1;#DIV/0!=>line 3, column 5: the column 'j' has '#DIV/0!'",
                "layer,i,j\n1,0,1\n2,1.5,2=>line 3, column 3: the column 'i' has '1.5'",
                "layer,i,j\n1,0,1\n2,1=>line 3, column 1: the column 'j' is empty",
                "layer,i,j\n1,0,1\n#N/A,#N/A,#N/A=>line 3, column 1: '#N/A' is a spreadsheet's error",
                "layer,i,j\n1,0,1\n2,1,2,3=>line 3, column 1: this row has more numbers",
                "0,1\n####,2\n1,2=>line 2, column 1: '####' is a spreadsheet's error",
                "layer,i\n1,0\n2,1\n3,0=>line 1, column 1: a column is missing",
                "layer i\n1 0\n2 1\n3 0=>line 1, column 1: a column is missing",
                "layer,i,note\n1,0,a\n2,1,b=>line 1, column 1: a column is missing",
                "layer,p,q,r\n1,0,1,5\n2,1,2,6=>more than two columns could be the wires",
                "S(0,1);\n#ifdef FULL\nS(1,2);\n#endif=>line 3, column 3: some comparators count only under '#ifdef FULL' on line 2",
                "#if N > 2\nS(0,1);\n#else\nS(1,2);\n#endif=>count only under '#else' on line 3",
                "S(0,1);\nif (false) {\nS(1,2);\n}=>line 2, column 1: the code under this condition never runs",
                "nothing but words=>no comparators"
            })
    void refusesWhatIsAmbiguous(String example) {
        String[] parts = example.split("=>", -1);
        assertThat(Run.withInput(parts[0], "verify", "-").refusal()).contains(parts[1]);
    }

    @Test
    void deadCodeIsSkippedInTheExactNotationsToo() {
        Run run = Run.withInput("0:1\n#if 0\n1:2\n#endif\n0:2\n0:1", "verify", "-");
        assertThat(run.out()).contains("3 comparators", "does not sort");
        assertThat(run.err()).contains("first under '#if 0' on line 2");
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = "0123456789()[]{}<>,;:-.#/*=\"\n\t aZ_&|+\u2013";
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(forms().get(round % forms().size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            }
            Run run = Run.withInput(text.toString(), "show", "-", "--format", "pairs");
            assertThat(run.status()).as("%s%n%s", text, run.err()).isIn(0, 2);
        }
    }

    /** Quadratic time would take hours on these. */
    @ParameterizedTest
    @ValueSource(
            strings = {"a", " ", "/*", "<a ", "1 ", "x(", "if(", "a[", "0,1\n", "9", "#", "layer\n", "\"", "\n#if 1\n"})
    void endsOnLongRepetitions(String piece) {
        Run run = Run.withInput("x" + piece.repeat(400_000 / piece.length()) + "!7", "show", "-", "--format", "stats");
        assertThat(run.refusal()).contains("standard input: ");
    }
}
