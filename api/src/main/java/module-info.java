/** The stable interface between polarshape and its plugins. It depends on the JDK alone. */
module io.polarshape.api {
    requires static jdk.management;

    exports io.polarshape.api;
    exports io.polarshape.api.support;
}
