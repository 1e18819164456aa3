package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static io.polarshape.decoders.vector.Species.slot;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The metrics of a row of paths and of their flipped copies, with the worst of each frame. */
final class Metrics {
    private static final short CAP = FixedPoint.METRIC_CAP;

    final short[] kept;
    final short[] flipped;
    /** In every lane that holds a path, the worst metric of its frame; 0 in the padding, which so never counts. */
    final short[] worst;

    private final int listSize;
    private final int stride;
    private final int width;
    /** In every lane that holds a path, its frame's first lane; −1 in the padding. */
    private final short[] owners;

    private final short[] fresh;
    private final short[] freshWorst;

    Metrics(Lanes lanes) {
        listSize = lanes.listSize();
        stride = lanes.stride();
        width = lanes.width();
        kept = new short[width];
        flipped = new short[width];
        worst = new short[width];
        owners = new short[width];
        fresh = new short[width];
        freshWorst = new short[width];
        for (int lane = 0; lane < width; lane++) {
            owners[slot(lane)] = (short) (lane % stride < listSize ? lane & -stride : -1);
            fresh[slot(lane)] = lane % stride == 0 ? 0 : CAP;
            freshWorst[slot(lane)] = lane % stride < listSize ? CAP : 0;
        }
    }

    /** One path a frame; the other lanes are saturated, so that any real path displaces them. */
    void start() {
        System.arraycopy(fresh, 0, kept, 0, width);
        System.arraycopy(freshWorst, 0, worst, 0, width);
    }

    double of(int lane) {
        return kept[slot(lane)] < CAP ? kept[slot(lane)] : Double.POSITIVE_INFINITY;
    }

    /** Adds a penalty to each path. */
    void charge(short[] penalties, int lanesInUse) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ShortVector.fromArray(SHORTS, kept, slot)
                    .add(ShortVector.fromArray(SHORTS, penalties, slot))
                    .min(CAP)
                    .intoArray(kept, slot);
        }
        for (int first = 0; first < lanesInUse; first += stride) {
            if (findWorst(first) >= FixedPoint.REBASE_AT) {
                rebase(first);
            }
        }
    }

    /** Finds and notes the worst metric of the frame that starts at a lane. */
    int findWorst(int first) {
        ShortVector most = ShortVector.zero(SHORTS);
        for (int row = 0; row < width; row += ROW) {
            for (int i = 0; i < ROW; i += SHORT_LANES) {
                VectorMask<Short> own =
                        ShortVector.fromArray(SHORTS, owners, row + i).eq((short) first);
                most = most.max(ShortVector.zero(SHORTS).blend(ShortVector.fromArray(SHORTS, kept, row + i), own));
            }
        }
        int found = most.reduceLanes(VectorOperators.MAX);
        setWorst(first, found);
        return found;
    }

    void setWorst(int first, int metric) {
        for (int row = 0; row < width; row += ROW) {
            for (int i = 0; i < ROW; i += SHORT_LANES) {
                VectorMask<Short> own =
                        ShortVector.fromArray(SHORTS, owners, row + i).eq((short) first);
                ShortVector.fromArray(SHORTS, worst, row + i)
                        .blend((short) metric, own)
                        .intoArray(worst, row + i);
            }
        }
    }

    private void rebase(int first) {
        int best = CAP;
        for (int lane = first; lane < first + listSize; lane++) {
            best = Math.min(best, kept[slot(lane)]);
        }
        if (best > 0) {
            for (int lane = first; lane < first + listSize; lane++) {
                kept[slot(lane)] -= (short) (kept[slot(lane)] < CAP ? best : 0);
            }
            findWorst(first);
        }
    }
}
