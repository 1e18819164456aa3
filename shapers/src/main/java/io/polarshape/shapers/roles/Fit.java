package io.polarshape.shapers.roles;

import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;

/** Refuses a payload or a user's bit roles that do not fit the code. */
public final class Fit {
    private Fit() {}

    /** Checks that a code with room for so many bits holds the data and the CRC. */
    public static void requireRoom(FrameFormat format, int room, String whose) {
        if (format.payloadBits() > room) {
            int most = room - format.crcBits();
            throw new SettingException(
                    "rate",
                    payload(format) + " do not fit into the " + room + " bits of " + whose + "; "
                            + (most > 0 ? "at most " + most + " data bits do" : "use a shorter CRC or a longer code"));
        }
    }

    /** Checks that a user's roles are for a code of so many levels, which sends so many positions. */
    public static void requireShape(Layout given, int levels, int sent) {
        int length = RateMatching.codeLength(sent);
        if (given.levels() != levels || given.length() != length) {
            throw new SettingException(
                    "roles",
                    "the roles are for " + given.levels() + " levels of " + given.length() + " bits, but the code has "
                            + levels + " levels of " + length + "; give each level a list of its own");
        }
    }

    /** Checks that a user's roles are for a code of this shape, and have a data bit for each bit of the payload. */
    public static void requirePayload(Layout given, int levels, FrameFormat format) {
        requireShape(given, levels, format.length());
        int data = given.bits(Layout.Use.DATA).length;
        if (data != format.payloadBits()) {
            throw new SettingException(
                    "roles",
                    "the roles list " + data + " bits under data, but " + payload(format) + " need "
                            + format.payloadBits());
        }
    }

    /** Returns the payload in words, for a message. */
    public static String payload(FrameFormat format) {
        return format.dataBits() + " data bits"
                + (format.crcBits() > 0 ? " and " + format.crcBits() + " CRC bits" : "");
    }
}
