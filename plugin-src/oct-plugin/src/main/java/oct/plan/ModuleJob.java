package oct.plan;

import java.util.List;
import oct.device.Devices;
import oct.flow.FlowListener;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.spool.Inspection;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.survey.Frame;
import oct.survey.Framework;

/** A module's part of the plan. It spools all its input, and then works as output is asked for. */
public interface ModuleJob {
  /** What it works with. Its module closes them. */
  record Resources(ModuleContext context, Workspace workspace, Devices devices, Scratch scratch) {
    Loop loop() {
      FlowListener listener =
          new FlowListener() {
            @Override
            public void progress(String stage, long done, long total) {
              context.progress(stage, done, total);
            }

            @Override
            public void report(String label, String value) {
              context.report(label, value);
            }
          };
      return workspace.loop(workspace.plan(), Loop.Share.ALL, devices, listener);
    }

    /** Ends the input, and tells the user about it. */
    void end(Recordings data) {
      data.checkInterval(context.input());
      context.report("Input traces", data.end());
      if (workspace.isNew(data.spool())) {
        Inspection.of(data).forEach(fault -> context.report("Input fault", fault));
      }
      workspace.input().seal(data);
    }
  }

  /** Hears the final framework of its input, which may say more than was declared. */
  default void learn(Framework input) {}

  void collect(List<Frame> frames);

  /** Once the input has ended, fills the next volume, and says whether there was one. */
  boolean fill(Volume output);

  /** Adds to the closing summary, when the output has ended. */
  void report();
}
