package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.StateBlock;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.SavedState;
import dev.brume.internal.state.StateStore;

/** State blocks, which record what the setters are given. */
final class StateBlockCalls {
    private final Context context;
    private final StateStore state;
    private final Setters setters;

    StateBlockCalls(Context context, Setters setters) {
        this.context = context;
        this.setters = setters;
        state = context.state;
    }

    StateBlock createStateBlock(int type) {
        try (Turn turn = context.turn()) {
            checkNotRecording("createStateBlock");
            Errors.inRange("createStateBlock", "the D3DSBT type", type, D3DSBT_ALL, D3DSBT_VERTEXSTATE);
            return new Block(SavedState.of(type, state));
        }
    }

    void beginStateBlock() {
        try (Turn turn = context.turn()) {
            checkNotRecording("beginStateBlock");
            setters.recordInto(new SavedState.Recorder());
        }
    }

    StateBlock endStateBlock() {
        try (Turn turn = context.turn()) {
            context.enter("endStateBlock");
            SavedState.Recorder recorder = setters.recorder();
            if (recorder == null) {
                throw Errors.invalid("endStateBlock: no state block is being recorded; call beginStateBlock first");
            }
            SavedState saved = recorder.finish();
            setters.recordInto(null);
            return new Block(saved);
        }
    }

    private void checkNotRecording(String call) {
        context.enter(call);
        if (setters.recorder() != null) {
            throw Errors.invalid("%s: a state block is being recorded; call endStateBlock first", call);
        }
    }

    private final class Block extends Child implements StateBlock {
        private final SavedState saved;

        Block(SavedState saved) {
            super(StateBlockCalls.this.context);
            this.saved = saved;
        }

        @Override
        public void capture() {
            try (Turn turn = context.turn()) {
                enter("capture");
                checkNotRecording("capture");
                saved.capture(state);
            }
        }

        @Override
        public void apply() {
            try (Turn turn = context.turn()) {
                enter("apply");
                checkNotRecording("apply");
                saved.apply(state);
            }
        }

        @Override
        protected void dispose() {
            saved.release();
        }
    }

    /** Drops the block that is being recorded, if there is one. */
    void abandon() {
        if (setters.recorder() != null) {
            endStateBlock().close();
        }
    }
}
