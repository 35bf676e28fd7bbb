package org.clausecheck.benchmarks;

import java.util.SplittableRandom;

/** A straight wall on one storey, with its sizes in mm and its forces in kN and kN·m. */
@SuppressWarnings("ArrayRecordComponent") // The plain loops are to be as fast as Java gets.
record Wall(
        int mark,
        int storey,
        int thickness,
        int length,
        int plate,
        Concrete concrete,
        double[] axial,
        double[] moment,
        double[] shear) {
    static final int HEIGHT = 2900;
    static final int COMBINATIONS = 100;

    /** The first so many have design forces, which clause 6.2 checks. The rest are of the design-level earthquake. */
    static final int FACTORED = 90;

    // Of cold-formed Q345, in MPa. The yardsticks are given these; clausecheck looks them up.
    static final double STRENGTH = 300;
    static final double SHEAR_STRENGTH = 175;
    static final double YIELD_STRENGTH = 345;
    static final double MODULUS = 206_000;

    /** With its design strength and modulus in MPa. */
    enum Concrete {
        C30(14.3, 30_000),
        C40(19.1, 32_500),
        C50(23.1, 34_500);

        final double strength;
        final double modulus;

        Concrete(double strength, double modulus) {
            this.strength = strength;
            this.modulus = modulus;
        }
    }

    static boolean isSeismic(int combination) {
        return combination >= 40;
    }

    static String situation(int combination) {
        return combination >= FACTORED ? "design-earthquake" : isSeismic(combination) ? "seismic" : "persistent";
    }

    static String combinationId(int combination) {
        return "C" + (combination + 1);
    }

    /** Always the same wall for a mark and a storey. A few are overloaded, and some go into tension. */
    static Wall generate(int mark, int storey) {
        SplittableRandom ofMark = new SplittableRandom(mark);
        int thickness = 160 + 20 * ofMark.nextInt(3);
        int length = 200 * (7 + ofMark.nextInt(10));
        int third = (storey - 1) / 9;
        Wall wall = new Wall(
                mark,
                storey,
                thickness,
                length,
                6 - third,
                Concrete.values()[2 - third],
                new double[COMBINATIONS],
                new double[COMBINATIONS],
                new double[COMBINATIONS]);
        SplittableRandom random = new SplittableRandom(1000L * mark + storey + (1L << 32));
        double overload = random.nextInt(50) == 0 ? random.nextDouble(1.5, 2.5) : 1;
        for (int i = 0; i < COMBINATIONS; i++) {
            double sway = overload * random.nextDouble(-1, 1) * (isSeismic(i) ? 1 : 0.4);
            wall.axial[i] = tenths(wall.gravity() * (1.2 + 1.3 * sway));
            wall.moment[i] = tenths(wall.gravity() * length / 1000 * overload * random.nextDouble(-0.08, 0.08));
            wall.shear[i] = tenths(wall.plate * length * overload * random.nextDouble(-0.1, 0.1));
        }
        return wall;
    }

    String id() {
        return "W" + mark + "-" + storey;
    }

    /** The axial force under gravity: a quarter of the squash load at the foot of the tower, and less above. */
    double gravity() {
        double squash = (concrete.strength * thickness + 2 * plate * STRENGTH) * length / 1000;
        return tenths(squash * (0.25 - 0.005 * storey));
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
