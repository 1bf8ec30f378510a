package dev.brume.vulkan.internal.frame;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.format.StorageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a GPU is asked to do, read from the plan. No driver is involved. */
class PlannerTest {
    private static final int RED = 0xFFFF0000;
    private static final int ALL = D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL;

    private final Planner planner = new Planner();
    private final Paper staging = Paper.buffer();
    private final Paper screen = Paper.target(StorageFormat.B8G8R8A8_UNORM);
    private final Paper mirror = Paper.target(StorageFormat.B8G8R8A8_UNORM);
    private final Paper depth = Paper.target(StorageFormat.D24_UNORM_S8_UINT);

    private static Targets targets(Paper color, Paper depthImage) {
        Targets targets = new Targets();
        targets.colors[0] = new Attachment(color, 0, 0);
        targets.depth = depthImage == null ? null : new Attachment(depthImage, 0, 0);
        targets.width = Paper.SIDE;
        targets.height = Paper.SIDE;
        return targets;
    }

    private Pass open(Targets targets, boolean samplesDepth, boolean writesDepth) {
        Pass pass = planner.joinable(targets, samplesDepth, writesDepth);
        return pass != null ? pass : planner.begin(targets, samplesDepth, writesDepth);
    }

    private void draw(Paper color, Paper depthImage, Paper... textures) {
        boolean samplesDepth = Arrays.asList(textures).contains(depthImage);
        open(targets(color, depthImage), samplesDepth, !samplesDepth).commands = 0;
        for (Paper texture : textures) {
            planner.sample(texture, texture.history());
        }
    }

    private void clear(Paper color, Paper depthImage, int flags) {
        open(targets(color, depthImage), false, flags != D3DCLEAR_TARGET);
        assertTrue(planner.clearAtStart(flags, RED, 1, 0));
    }

    private void upload(ImageRegion region) {
        planner.upload(region, staging, 0);
    }

    /** Returns the passes that do anything. */
    private List<Pass> plan() {
        return IntStream.range(0, planner.finish())
                .mapToObj(planner::pass)
                .filter(pass -> pass.renders() || !pass.uploads.isEmpty())
                .toList();
    }

    private static List<Integer> zeroedLevels(List<Pass> plan) {
        return plan.stream()
                .flatMap(pass -> pass.uploads.stream())
                .filter(upload -> upload.source == null)
                .map(upload -> upload.region.level())
                .toList();
    }

    @Test
    void newTexturesBetweenDrawsAreUploadedTogetherBeforeTheOnePass() {
        for (int i = 0; i < 100; i++) {
            Paper texture = Paper.texture(1);
            upload(texture.level(0));
            draw(screen, depth, texture);
        }
        List<Pass> plan = plan();
        assertEquals(1, plan.size());
        assertEquals(100, plan.get(0).uploads.size());
        assertTrue(plan.get(0).uploads.stream().noneMatch(upload -> upload.overwrites));
    }

    @Test
    void anUploadThatNoDrawHasReadGoesBeforeTheFirstPass() {
        draw(mirror, depth);
        draw(screen, depth);
        planner.upload(Paper.buffer(), 0, 4, staging, 0);
        draw(screen, depth);
        assertEquals(
                List.of(1, 0), plan().stream().map(pass -> pass.uploads.size()).toList());
    }

    @Test
    void anUploadWaitsForTheLastPassThatReadTheOldContentsAndNoLonger() {
        Paper texture = Paper.texture(1);
        upload(texture.level(0));
        draw(mirror, depth, texture);
        draw(screen, depth);
        upload(texture.level(0));
        draw(screen, depth, texture);
        assertEquals(
                List.of(1, 1), plan().stream().map(pass -> pass.uploads.size()).toList());
    }

    @Test
    void anUploadToWhatTheOpenPassReadsEndsThatPass() {
        Paper vertices = Paper.buffer();
        draw(screen, depth);
        planner.read(vertices.history());
        planner.upload(vertices, 0, 4, staging, 0);
        draw(screen, depth);
        assertEquals(
                List.of(0, 1), plan().stream().map(pass -> pass.uploads.size()).toList());
    }

    @Test
    void whatAnEarlierPlanReadDoesNotHoldAnUploadBack() {
        Paper texture = Paper.texture(1);
        draw(screen, depth, texture);
        planner.finish();
        planner.clear();
        draw(screen, depth);
        upload(texture.level(0));
        draw(screen, depth, texture);
        assertEquals(1, plan().size());
    }

    @Test
    void twoUploadsToOneLevelAreParted() {
        Paper texture = Paper.texture(2);
        upload(texture.level(0));
        upload(texture.level(1));
        upload(texture.level(0));
        assertEquals(
                List.of(false, false, true),
                plan().get(0).uploads.stream().map(upload -> upload.overwrites).toList());
    }

    @Test
    void onlyLevelsThatAreReadBeforeTheyAreFilledAreZeroed() {
        Paper texture = Paper.texture(3);
        upload(texture.level(0));
        upload(texture.level(1).setBox(0, 0, 1, 1, 0, 1));
        draw(screen, depth, texture);
        draw(mirror, depth, texture);
        assertEquals(List.of(1, 2), zeroedLevels(plan()));
    }

    @Test
    void aNewTargetIsZeroedByItsFirstPassAsItLoads() {
        draw(Paper.image(screen.desc()), null);
        List<Pass> plan = plan();
        assertEquals(List.of(), zeroedLevels(plan));
        assertTrue(plan.get(0).clears(0));
        assertEquals(0, plan.get(0).clearValue(0));
    }

    @Test
    void aClearBecomesTheLoadOperationOfTheNextPassToItsTargetHoweverLateThatComes() {
        clear(screen, depth, ALL);
        draw(mirror, null);
        draw(screen, depth);
        List<Pass> plan = plan();
        assertEquals(2, plan.size());
        assertFalse(plan.get(0).clears(0));
        assertTrue(plan.get(1).clears(0)
                && plan.get(1).clears(Pass.DEPTH)
                && plan.get(1).clears(Pass.STENCIL));
        assertEquals(RED, plan.get(1).clearValue(0));
    }

    @Test
    void aClearStaysAheadOfADrawThatSamplesIt() {
        clear(mirror, null, D3DCLEAR_TARGET);
        draw(screen, null, mirror);
        draw(mirror, null);
        assertEquals(
                List.of(true, false, false),
                plan().stream().map(pass -> pass.clears(0)).toList());
    }

    @Test
    void aClearAfterADrawOfThePassIsNoLoadOperation() {
        draw(screen, depth);
        assertFalse(planner.clearAtStart(ALL, RED, 1, 0));
    }

    @Test
    void whatTheNextPassClearsIsNotStored() {
        draw(mirror, depth);
        clear(screen, depth, D3DCLEAR_ZBUFFER);
        Pass first = plan().get(0);
        assertFalse(first.stores(Pass.DEPTH));
        assertTrue(first.stores(Pass.STENCIL) && first.stores(0));
    }

    @Test
    void whatIsSampledBeforeItIsClearedIsStored() {
        draw(mirror, null);
        draw(screen, null, mirror);
        clear(mirror, null, D3DCLEAR_TARGET);
        assertTrue(plan().get(0).stores(0));
    }

    @Test
    void discardedDepthIsNotStored() {
        draw(screen, depth);
        planner.discard(depth);
        Pass pass = plan().get(0);
        assertFalse(pass.stores(Pass.DEPTH) || pass.stores(Pass.STENCIL));
        assertTrue(pass.stores(0));
    }

    @Test
    void aProgramThatGoesOnWithDiscardedDepthKeepsItFromThenOn() {
        draw(screen, depth);
        planner.discard(depth);
        draw(screen, depth);
        assertTrue(plan().get(0).stores(Pass.DEPTH));
        planner.clear();
        draw(screen, depth);
        planner.discard(depth);
        assertTrue(plan().get(0).stores(Pass.DEPTH));
    }

    @Test
    void drawsThatSampleTheirOwnDepthShareOnePassThatLeavesItAlone() {
        clear(screen, depth, ALL);
        for (int i = 0; i < 50; i++) {
            draw(screen, depth, depth);
        }
        draw(screen, depth);
        List<Pass> plan = plan();
        assertEquals(
                List.of(false, true, false),
                plan.stream().map(pass -> pass.samplesDepth).toList());
        assertTrue(plan.get(0).clears(Pass.DEPTH) && plan.get(0).stores(Pass.DEPTH));
        assertFalse(plan.get(1).clears(Pass.DEPTH));
    }
}
