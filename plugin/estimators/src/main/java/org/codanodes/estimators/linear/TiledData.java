package org.codanodes.estimators.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.Workspaces;

/** The present rows, kept in tiles for the solvers that pass over them many times. */
final class TiledData implements SummableRows {
    private static final int LEAST_PRODUCTS_PER_TASK = 400_000;
    private static final int MOST_TILES_PER_TASK = 64;
    private static final int PREFERRED_TASKS = 8;
    private static final int FEW_TILES = 6;

    private final Shape shape;
    private final int rows;
    private final List<Tile> tiles;
    private final Execution execution;

    /** The terms of the last pass. On a short table, a new workspace costs as much as a tenth of a pass. */
    private final Queue<Term> spent = new ConcurrentLinkedQueue<>();

    private TiledData(Shape shape, int rows, List<Tile> tiles, Execution execution) {
        this.shape = shape;
        this.rows = rows;
        this.tiles = tiles;
        this.execution = execution;
    }

    /** The tiles, and the problem whose sums were taken in the same pass. */
    record Loaded(TiledData tiles, Problem problem) {}

    static Loaded load(LinearData data, Tile.Scale scale, Weighting weighting, Execution execution) {
        return load(PresentRows.of(data), scale, weighting, execution);
    }

    static Loaded load(PresentRows rows, Tile.Scale scale, Weighting weighting, Execution execution) {
        Shape shape = rows.shape();
        Tile[] tiles = new Tile[(rows.count() + Tile.ROWS - 1) / Tile.ROWS];

        TileSum products = new LinearSums.Products();
        double[][] table = sumTiles(shape, rows.count(), () -> products.newTable(shape), execution, () -> {
            PresentRows.Reader reader = rows.new Reader();
            Term term = products.newTerm(shape, rowsPerTask(shape, rows.count()));
            return new Worker(term, (index, sums) -> {
                int start = index * Tile.ROWS;
                int count = Math.min(Tile.ROWS, rows.count() - start);
                tiles[index] = reader.read(start, start + count, Tile.Scale.ROOT_OF_WEIGHT, Tile.empty(shape, count));
                term.add(index, tiles[index], sums);
                if (scale == Tile.Scale.WEIGHT && rows.haveWeights()) {
                    tiles[index].multiplyRows(reader.factors());
                }
            });
        });
        return new Loaded(
                new TiledData(shape, rows.count(), List.of(tiles), execution),
                Problem.of(LinearSums.ofTable(rows, table), weighting, execution));
    }

    /** One thread's part in a pass: {@code step} brings the tile of a number to the term. */
    record Worker(Term term, Step step) {
        @FunctionalInterface
        interface Step {
            void add(int index, double[][] sums);
        }
    }

    /** One pass over the tiles of so many rows. The workers are lent from task to task. */
    static double[][] sumTiles(
            Shape shape, int rows, Supplier<double[][]> zeros, Execution execution, Supplier<Worker> workers) {
        Workspaces<Worker> idle = new Workspaces<>(workers);
        int tiles = (rows + Tile.ROWS - 1) / Tile.ROWS;
        return RangeSums.of(
                tiles,
                tilesPerTask(shape, rows),
                zeros,
                execution,
                (from, to, sums) -> idle.borrow(worker -> {
                    for (int index = from; index < to; index++) {
                        execution.checkCancelled();
                        worker.step.add(index, sums);
                    }
                    worker.term.finish(sums);
                }));
    }

    static int rowsPerTask(Shape shape, int rows) {
        return Math.min(rows, tilesPerTask(shape, rows) * Tile.ROWS);
    }

    /** Enough work to repay a hand-over to another thread. It depends on the data alone, and so do the bits. */
    static int tilesPerTask(Shape shape, int rows) {
        long least = LEAST_PRODUCTS_PER_TASK / ((long) Tile.ROWS * shape.terms() * shape.parts()) + 1;
        int share = rows / Tile.ROWS / PREFERRED_TASKS + 1;
        // The tasks of a short table are halved, which shares them out more evenly.
        return (int) Math.min(MOST_TILES_PER_TASK, Math.max(least, share < FEW_TILES ? share / 2 : share));
    }

    Shape shape() {
        return shape;
    }

    int rows() {
        return rows;
    }

    List<Tile> tiles() {
        return tiles;
    }

    Execution execution() {
        return execution;
    }

    /** One array per response part, as long as a tile. */
    double[][] newScratch() {
        return Grids.zeros(shape.parts(), Math.min(rows, Tile.ROWS));
    }

    /** A copy of the given rows. */
    TiledData select(int[] picked) {
        List<Tile> selected = new ArrayList<>();
        for (int from = 0; from < picked.length; from += Tile.ROWS) {
            int count = Math.min(Tile.ROWS, picked.length - from);
            Tile tile = new Tile(count, Grids.zeros(shape.terms(), count), Grids.zeros(shape.parts(), count));
            for (int i = 0; i < count; i++) {
                Tile source = tiles.get(picked[from + i] / Tile.ROWS);
                copyRow(source.predictors(), picked[from + i] % Tile.ROWS, tile.predictors(), i);
                copyRow(source.response(), picked[from + i] % Tile.ROWS, tile.response(), i);
            }
            selected.add(tile);
        }
        return new TiledData(shape, picked.length, selected, execution);
    }

    private static void copyRow(double[][] from, int row, double[][] into, int target) {
        for (int column = 0; column < from.length; column++) {
            into[column][target] = from[column][row];
        }
    }

    /** The same predictors with a response of its own, for {@link #permuteResponse} to fill. */
    TiledData withBlankResponse() {
        List<Tile> blank = tiles.stream()
                .map(tile -> new Tile(tile.rows(), tile.predictors(), Grids.zeros(shape.parts(), tile.rows())))
                .toList();
        return new TiledData(shape, rows, blank, execution);
    }

    /** Overwrites the response with the given closed columns, read in the given order of rows. */
    void permuteResponse(double[][] response, int[] order) {
        for (int k = 0; k < response.length; k++) {
            for (int t = 0; t < tiles.size(); t++) {
                gather(response[k], order, t * Tile.ROWS, tiles.get(t).response()[k]);
            }
        }
    }

    private static void gather(double[] from, int[] order, int offset, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = from[order[offset + i]];
        }
    }

    @Override
    public boolean areRemote() {
        return false;
    }

    @Override
    public double[][] sum(TileSum sum) {
        Queue<Term> used = new ConcurrentLinkedQueue<>();
        double[][] table = sum(() -> sum.newTable(shape), () -> {
            Term earlier = spent.poll();
            Term term =
                    earlier != null && sum.takesOver(earlier) ? earlier : sum.newTerm(shape, rowsPerTask(shape, rows));
            used.add(term);
            return term;
        });
        spent.addAll(used);
        return table;
    }

    /** Sums a table of the given size over the tiles. Each thread has its own term, which may keep a workspace. */
    double[][] sum(int height, int width, Supplier<Term> terms) {
        return sum(() -> Grids.zeros(height, width), terms);
    }

    private double[][] sum(Supplier<double[][]> zeros, Supplier<Term> terms) {
        return sumTiles(shape, rows, zeros, execution, () -> {
            Term term = terms.get();
            return new Worker(term, (index, sums) -> term.add(index, tiles.get(index), sums));
        });
    }

    /** X'V, one array per response part, for the values V that the filler gives. */
    double[][] products(Filler values) {
        return sum(shape.parts(), shape.terms(), () -> {
            double[][] scratch = newScratch();
            return (index, tile, sums) -> {
                values.fill(index, tile, scratch);
                tile.addProducts(scratch, sums);
            };
        });
    }

    /** X' diag(wₖ) X for each response part k, for the weights that the filler gives. */
    double[][][] weightedGrams(Filler weights) {
        double[][] packed = sum(WeightedGrams.height(shape), shape.parts(), () -> {
            WeightedGrams grams = new WeightedGrams(shape, 0, rowsPerTask(shape, rows));
            return Term.of(
                    (index, tile, sums) -> {
                        weights.fill(index, tile, grams.weights());
                        grams.add(tile, sums);
                    },
                    grams::finish);
        });
        return WeightedGrams.unpack(shape.parts(), shape.terms(), packed, 0);
    }

    /** One tile's share of a sum. */
    @FunctionalInterface
    interface Term {
        void add(int index, Tile tile, double[][] sums);

        /** Adds what it has held back, after the last tile of these sums. */
        default void finish(double[][] sums) {}

        /** Arrays to read tiles into that are not kept. */
        default Tile newTile(Shape shape, int rows) {
            return Tile.empty(shape, rows);
        }

        static Term of(Term adding, Consumer<double[][]> finishing) {
            return new Term() {
                @Override
                public void add(int index, Tile tile, double[][] sums) {
                    adding.add(index, tile, sums);
                }

                @Override
                public void finish(double[][] sums) {
                    finishing.accept(sums);
                }
            };
        }
    }

    /** Writes a value for each of a tile's response cells. */
    @FunctionalInterface
    interface Filler {
        void fill(int index, Tile tile, double[][] into);
    }
}
