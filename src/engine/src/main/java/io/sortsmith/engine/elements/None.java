package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/** Stands in for the values of a sort that has only keys. */
@SortsmithSource.Generated
public enum None {
    VALUES
}
