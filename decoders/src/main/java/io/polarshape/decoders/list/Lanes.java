package io.polarshape.decoders.list;

/**
 * How paths fill a row. Frame f has the lanes from {@code f * stride}, of which the first {@code listSize} are paths.
 *
 * @param stride the lanes of one frame
 * @param frames the frames that are searched together
 */
public record Lanes(int listSize, int stride, int frames) {
    /** The lanes of a row. */
    public int width() {
        return stride * frames;
    }
}
