module com.acme {
    requires io.sortsmith;
}
