package dev.brume.vulkan.internal.transfer;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.draw.Spreader;
import dev.brume.vulkan.internal.frame.BlitRoute;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.util.ArrayList;
import java.util.List;

/** Takes each blit along its {@link BlitRoute}. Belongs to the backend's calling thread. */
public final class Blits {
    /** Temporary images are kept for the next frame, but not many and not for long. */
    private static final int MOST_KEPT = 8;

    private static final int KEPT_SUBMISSIONS = 128;

    private final GpuInfo gpu;
    private final Submissions submissions;
    private final Allocator allocator;
    private final ImageCommands commands;
    private final Spreader spreader;

    /** Those that no blit is using, oldest first. */
    private final List<Temporary> kept = new ArrayList<>();

    private static final class Temporary {
        final ImageRegion whole = new ImageRegion();
        long lastUse;
    }

    public Blits(GpuInfo gpu, Submissions submissions, Allocator allocator, ImageCommands commands, Spreader spreader) {
        this.gpu = gpu;
        this.submissions = submissions;
        this.allocator = allocator;
        this.commands = commands;
        this.spreader = spreader;
        submissions.beforeSubmit(this::trim);
    }

    /** Does what {@link Backend#blit} describes. */
    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        BlitRoute route = BlitRoute.of(source, destination, gpu);
        switch (route) {
            case NOTHING -> {}
            case COPY -> commands.copy(source, destination);
            case RESOLVE -> commands.resolve(source, destination);
            case RESOLVE_DEPTH -> commands.resolveDepth(source, destination);
            case SCALE -> commands.scale(source, destination, linear);
            case DRAW ->
                spreader.spread(
                        source,
                        destination,
                        linear && gpu.can(source.image().desc().format(), GpuInfo.FILTER));
            default -> {
                Temporary between = take(route.between(source, destination));
                try {
                    blit(source, between.whole, linear);
                    blit(between.whole, destination, linear);
                } finally {
                    between.lastUse = submissions.mark();
                    kept.add(between);
                    trim();
                }
            }
        }
    }

    private Temporary take(ImageDesc desc) {
        for (int index = 0; index < kept.size(); index++) {
            if (kept.get(index).whole.image().desc().equals(desc)) {
                return kept.remove(index);
            }
        }
        Temporary created = new Temporary();
        created.whole.setLevel(allocator.image(desc), 0, 0);
        return created;
    }

    private void trim() {
        while (kept.size() > MOST_KEPT
                || (!kept.isEmpty() && kept.get(0).lastUse + KEPT_SUBMISSIONS < submissions.mark())) {
            allocator.release((VulkanImage) kept.remove(0).whole.image());
        }
    }
}
