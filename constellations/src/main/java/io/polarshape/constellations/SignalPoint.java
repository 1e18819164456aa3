package io.polarshape.constellations;

/** A point of the complex plane. */
record SignalPoint(double real, double imaginary) {
    /** The point at an angle. It is exact on the axes, and mirror images get the very same digits. */
    static SignalPoint polar(double radius, double degrees) {
        return new SignalPoint(radius * cosine(degrees), radius * cosine(degrees - 90));
    }

    private static double cosine(double degrees) {
        double fromAxis = Math.abs(Math.IEEEremainder(degrees, 360));
        return StrictMath.sin(Math.toRadians(90 - fromAxis));
    }

    double magnitude() {
        return StrictMath.hypot(real, imaginary);
    }

    double distanceTo(SignalPoint other) {
        return StrictMath.hypot(real - other.real, imaginary - other.imaginary);
    }
}
