package io.sortsmith.internal.runs;

final class Off {
    static final String S = System.getProperty("off", "");
    static final boolean PLATEAU = S.contains("plateau"),
            TREND = S.contains("trend"),
            STRAYS = S.contains("strays"),
            TALLY = S.contains("tally"),
            CHUNKS = S.contains("chunks"),
            NATIVE = S.contains("native"),
            BANKS = S.contains("banks"),
            RUNS = S.contains("runs"),
            REGULAR = S.contains("regular");
}
