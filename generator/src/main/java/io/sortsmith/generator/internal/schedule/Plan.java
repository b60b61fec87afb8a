package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.lower.Lowering;
import io.sortsmith.generator.lower.Placement;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.network.Selection;
import io.sortsmith.generator.prove.ProgramProof;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A network, its program and the program's stages. A plan cannot be made without its proofs. */
public final class Plan {
    private record Shape(Layout layout, int vectors, int lanes, Budget budget, boolean onlyMerges) {}

    /** Types of one width share their plans, and there are only some hundreds in all. */
    private static final Map<Shape, Plan> KERNELS = new ConcurrentHashMap<>();

    /** What it costs to pad and to rotate one vector of an {@link Overlap}. */
    private static final int PADDING_COST = 6;

    private static final int MOST_VECTORS = 16;
    private static final int MOST_LAYERS = 256;

    private final Network network;
    private final Placement placement;
    private final List<Stage> stages;
    private final Budget budget;
    private final boolean onlyMerges;
    private final int[] firstStage;
    private final int[] lastStage;

    private Plan(Network network, Placement placement, List<Stage> stages, Budget budget, boolean onlyMerges) {
        this.network = network;
        this.placement = placement;
        this.stages = stages;
        this.budget = budget;
        this.onlyMerges = onlyMerges;
        Program program = placement.program();
        List<Step> scheduled =
                stages.stream().flatMap(stage -> stage.steps().stream()).toList();
        ProgramProof.check(
                network, new Placement(placement.wires(), new Program(program.vectors(), program.lanes(), scheduled)));
        firstStage = new int[program.vectors()];
        lastStage = new int[program.vectors()];
        for (int i = 0; i < stages.size(); i++) {
            for (int v : stages.get(i).vectors()) {
                lastStage[v] = i;
            }
            for (int v : stages.get(stages.size() - 1 - i).vectors()) {
                firstStage[v] = stages.size() - 1 - i;
            }
        }
    }

    /** The plan of a kernel that takes the elements as they are. */
    public static Plan of(KernelSpec spec) {
        return of(spec, Budget.of(spec.elements(), StageSize.VECTOR, true), false);
    }

    /**
     * The plan of a kernel that only merges: its input must rise and then fall, or fall and then rise. Its caller has
     * already turned the elements into keys.
     */
    public static Plan ofMerge(KernelSpec spec) {
        return of(spec, Budget.of(spec.elements(), StageSize.VECTOR, false), true);
    }

    /**
     * The plan of a butterfly: the first layers of a bitonic merger, which compare whole vectors and so sort each lane.
     *
     * @param mirrored whether the upper half of the vectors is loaded with its lanes in falling order
     */
    public static Plan ofButterfly(KernelSpec spec, boolean mirrored) {
        int rows = spec.vectors();
        int lanes = spec.lanes();
        MergeProof.check(Networks.bitonicMerger(rows));
        Network network = new Network(
                spec.size(),
                Networks.bitonicMerger(spec.size()).layers().subList(0, Integer.numberOfTrailingZeros(rows)));
        List<Integer> wires = IntStream.range(0, spec.size())
                .mapToObj(i -> mirrored && i >= spec.size() / 2 ? i ^ (lanes - 1) : i)
                .toList();
        List<Integer> reversal =
                IntStream.range(0, lanes).mapToObj(lane -> lanes - 1 - lane).toList();
        List<Step> steps = new ArrayList<>();
        IntStream.range(mirrored ? rows / 2 : rows, rows).forEach(row -> steps.add(new Step.Permute(0, row, reversal)));
        steps.addAll(Placement.inOrder(network, lanes).program().steps());
        return new Plan(
                network,
                new Placement(wires, new Program(rows, lanes, steps)),
                List.of(new Stage(steps)),
                Budget.of(spec.elements(), StageSize.VECTOR, false),
                true);
    }

    /** The plan of the first layer of a merge of two vectors, which compares them in mirror image. */
    public static Plan ofMirror(KernelSpec spec) {
        List<Layer> layers = Networks.bitonic(spec.size()).layers();
        Network network = new Network(
                spec.size(), List.of(layers.get(layers.size() - Integer.numberOfTrailingZeros(spec.size()))));
        List<Integer> reversal = IntStream.range(0, spec.lanes())
                .mapToObj(lane -> spec.lanes() - 1 - lane)
                .toList();
        List<Step> steps =
                List.of(new Step.Permute(0, 1, reversal), new Step.MinMax(0, 0, 1), new Step.Permute(0, 1, reversal));
        return scheduled(
                network,
                inOrder(new Program(2, spec.lanes(), steps)),
                Budget.of(spec.elements(), StageSize.VECTOR, false),
                true);
    }

    /** For reading: all steps in the order of their layers. */
    public Plan inOneStage() {
        return new Plan(network, placement, List.of(new Stage(program().steps())), budget, onlyMerges);
    }

    private static Plan of(KernelSpec spec, Budget budget, boolean onlyMerges) {
        return KERNELS.computeIfAbsent(
                new Shape(spec.options().layout(), spec.vectors(), spec.lanes(), budget, onlyMerges), shape -> {
                    if (onlyMerges) {
                        Network merger = Networks.bitonicMerger(spec.size());
                        MergeProof.check(merger);
                        return scheduled(
                                merger, inOrder(Lowering.lowerMerger(shape.vectors(), shape.lanes())), budget, true);
                    }
                    Network network = Networks.kernel(shape.layout(), shape.vectors(), shape.lanes());
                    Verdict verdict = Prover.prove(network);
                    if (!(verdict instanceof Verdict.Sorts)) {
                        throw new IllegalStateException("no proof for " + spec.className() + ": " + verdict);
                    }
                    return scheduled(
                            network,
                            inOrder(Lowering.lower(shape.layout(), shape.vectors(), shape.lanes())),
                            budget,
                            false);
                });
    }

    /** The plan in which each wire is a vector, or a variable, of its own. An unordered pair is put in order. */
    public static Plan byWires(ProvedNetwork proved, Elements elements, StageSize size) {
        Network network = proved.network();
        Selection selection = proved.selection();
        if (selection != null && selection.unordered()) {
            List<Comparator> all = new ArrayList<>(network.comparators());
            all.add(new Comparator(selection.ranks().get(0), selection.ranks().get(1)));
            network = Network.of(network.wires(), all);
        }
        List<Step> steps = new ArrayList<>();
        for (int layer = 0; layer < network.layers().size(); layer++) {
            for (Comparator comparator : network.layers().get(layer).comparators()) {
                steps.add(new Step.MinMax(layer, comparator.low(), comparator.high()));
            }
        }
        return scheduled(
                network, inOrder(new Program(network.wires(), 1, steps)), Budget.of(elements, size, true), false);
    }

    /** Whether a network is worth lowering: it takes no more vectors than the largest kernel, and few enough steps. */
    public static boolean fitsRegisters(Network network, int lanes) {
        return network.wires() <= MOST_VECTORS * lanes && network.layers().size() <= MOST_LAYERS;
    }

    /** The plan that applies any network with one wire in each lane. A merger's inputs must stay in their order. */
    public static Plan inRegisters(Network network, boolean merges, Elements elements, int lanes) {
        Placement placement = merges ? Placement.inOrder(network, lanes) : Placement.search(network, lanes);
        return scheduled(network, placement, Budget.of(elements, StageSize.VECTOR, true), merges);
    }

    private static Plan scheduled(Network network, Placement placement, Budget budget, boolean onlyMerges) {
        return new Plan(network, placement, Scheduler.schedule(placement.program(), budget), budget, onlyMerges);
    }

    private static Placement inOrder(Program program) {
        return new Placement(
                IntStream.range(0, program.vectors() * program.lanes()).boxed().toList(), program);
    }

    /** Whether the kernel and an {@link Overlap} fit one method. They must, as the array has no room for the padding. */
    public boolean canOverlap() {
        return budget.fits(program(), PADDING_COST * program().vectors() / 2);
    }

    public boolean fitsOneMethod() {
        return budget.fits(program(), 0);
    }

    /** Whether the kernel turns its elements into keys and back. */
    public boolean converts() {
        return budget.conversion() > 0;
    }

    public boolean onlyMerges() {
        return onlyMerges;
    }

    public Network network() {
        return network;
    }

    /** For each element, the wire as which it is loaded. */
    public List<Integer> placement() {
        return placement.wires();
    }

    public Program program() {
        return placement.program();
    }

    public List<Stage> stages() {
        return stages;
    }

    /** Whether a stage is the first to load a vector. */
    public boolean isFirst(int stage, int vector) {
        return firstStage[vector] == stage;
    }

    /** Whether a stage is the last to store a vector. */
    public boolean isLast(int stage, int vector) {
        return lastStage[vector] == stage;
    }
}
