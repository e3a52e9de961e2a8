package dev.flowcast.studio;

import dev.flowcast.report.page.Assets;
import java.io.IOException;
import java.io.InputStream;

/** The files of bpmn-js's modeler, from the jar that the reports take their viewer from. */
final class Modeler {
    private static final String FOLDER = "/META-INF/resources/webjars/bpmn-js/8.0.0/dist/";

    private Modeler() {}

    static Router addRoutes(Router router) {
        return router.on("GET", "/modeler/modeler\\.js", call -> call.text("text/javascript", script()))
                .on("GET", "/modeler/css/modeler\\.css", call -> call.text("text/css", style()))
                .on("GET", "/modeler/font/bpmn\\.woff2", call -> call.bytes("font/woff2", font()));
    }

    /** As a module, or else it would take the global name of the reports' viewer. */
    private static String script() {
        return "const module = { exports: {} }, exports = module.exports;\n" + text("bpmn-modeler.production.min.js")
                + "\nexport default module.exports;\n";
    }

    private static String style() {
        return text("assets/diagram-js.css") + text("assets/bpmn-font/css/bpmn.css");
    }

    private static byte[] font() throws IOException {
        try (InputStream in = Modeler.class.getResourceAsStream(FOLDER + "assets/bpmn-font/font/bpmn.woff2")) {
            if (in == null) {
                throw new IllegalStateException("The modeler's font is not on the class path");
            }
            return in.readAllBytes();
        }
    }

    private static String text(String name) {
        return Assets.text(FOLDER + name)
                .orElseThrow(() -> new IllegalStateException(name + " is not on the class path"));
    }
}
