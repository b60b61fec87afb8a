module com.acme {
    requires static jdk.incubator.vector;
}
