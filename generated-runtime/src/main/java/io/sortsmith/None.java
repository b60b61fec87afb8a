package io.sortsmith;

/** Stands in for the values of a sort that has only keys. */
enum None {
    VALUES
}
