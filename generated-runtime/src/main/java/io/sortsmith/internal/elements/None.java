package io.sortsmith.internal.elements;

/** Stands in for the values of a sort that has only keys. */
public enum None {
    VALUES
}
