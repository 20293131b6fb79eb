package io.github.tandemsolver.engine.internal.overbooking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** Explains values as a constant plus a weighted sum of as few features as will do. No weight is negative. */
final class LinearFit {
    private static final int SWEEPS = 3_000;

    /** A feature stays only if the squared error is this much larger without it. */
    private static final double LEAST_USE = 1.5;

    private final double[][] features;
    private final double[] values;
    private final double variation;
    /** Of each feature with each other, and with the values. */
    private final double[][] products;

    private final double[] targets;
    private double[] weights;

    /** Takes an array for each feature, with an entry for each value. */
    LinearFit(double[][] features, double[] values) {
        this.features = Stream.of(features).map(LinearFit::centred).toArray(double[][]::new);
        this.values = centred(values);
        variation = dot(this.values, this.values);
        products = Stream.of(this.features).map(this::productsWith).toArray(double[][]::new);
        targets = productsWith(this.values);
        BitSet used = new BitSet();
        used.set(0, features.length);
        weights = solve(used);
        double tolerated = LEAST_USE * error(weights) + 1e-14 * variation;
        for (int feature = features.length - 1; feature >= 0; feature--) {
            used.clear(feature);
            double[] fewer = solve(used);
            if (error(fewer) <= tolerated) {
                weights = fewer;
            } else {
                used.set(feature);
            }
        }
    }

    double weight(int feature) {
        return weights[feature];
    }

    /** The error as a share of the values' deviation. */
    double relativeError() {
        return variation == 0 ? 0 : Math.sqrt(error(weights) / variation);
    }

    /** By coordinate descent. */
    private double[] solve(BitSet used) {
        double[] found = new double[features.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
                if (products[i][i] > 0) {
                    found[i] = Math.max(0, found[i] + (targets[i] - dot(products[i], found)) / products[i][i]);
                }
            }
        }
        return found;
    }

    private double[] productsWith(double[] other) {
        return Stream.of(features).mapToDouble(feature -> dot(feature, other)).toArray();
    }

    private double error(double[] tried) {
        double[] rest = values.clone();
        for (int feature = 0; feature < features.length; feature++) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= tried[feature] * features[feature][i];
            }
        }
        return dot(rest, rest);
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
