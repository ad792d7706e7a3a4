package org.codanodes.nodes.plot;

import java.util.List;
import java.util.function.Supplier;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Picture;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;

/** The settings of every node that draws, and the picture that they make of a plot. */
public final class PlotSettings {
    public static final String SECTION = "Plot";

    private static final Kind.Whole PIXELS = new Kind.Whole(Page.SMALLEST, Page.LARGEST);

    private static final Setting<String> TITLE = Setting.of(
                    "title",
                    "Title",
                    "The text above the plot. If it is empty, the node words one.",
                    new Kind.Text(),
                    "")
            .inSection(SECTION);
    private static final Setting<Integer> WIDTH = Setting.of(
                    "width", "Width", "The picture's width in pixels.", PIXELS, Page.DEFAULT_WIDTH)
            .inSection(SECTION);
    private static final Setting<Integer> HEIGHT = Setting.of(
                    "height", "Height", "The picture's height in pixels.", PIXELS, Page.DEFAULT_HEIGHT)
            .inSection(SECTION);

    public static final List<Setting<?>> ALL = List.of(TITLE, WIDTH, HEIGHT);

    private PlotSettings() {}

    /** The plot is built and drawn only when a host asks for the picture; its warnings go to the context then. */
    public static Picture picture(Settings settings, String defaultTitle, Context context, Supplier<Plot> plot) {
        String title = settings.get(TITLE).isEmpty() ? defaultTitle : settings.get(TITLE);
        Page page = new Page(title, settings.get(WIDTH), settings.get(HEIGHT));
        return () -> {
            Rendering rendering = plot.get().render(page, context.execution());
            rendering.warnings().forEach(context::warn);
            return rendering.png();
        };
    }
}
