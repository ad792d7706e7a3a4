package org.codanodes.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's web dialog, reached through the services that KNIME's front end calls. */
record Dialog(NativeNodeContainer node, ObjectNode form) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final DataServiceManager<NodeWrapper> SERVICES =
            NodeDialogManager.getInstance().getDataServiceManager();

    static Dialog open(NativeNodeContainer node) throws IOException {
        JsonNode reply = JSON.readTree(SERVICES.callInitialDataService(NodeWrapper.of(node)));
        assertTrue(reply.has("result") && !reply.has("warningMessages"), reply::toString);
        return new Dialog(node, (ObjectNode) reply.get("result"));
    }

    /** The values of the form's controls; changes take effect on {@link #apply}. */
    ObjectNode values() {
        return form.withObject("/data/model");
    }

    void controlByVariable(String key, String variable) {
        form.withObject("/flowVariableSettings").putObject("model." + key).put("controllingFlowVariableName", variable);
    }

    void apply() throws IOException {
        assertEquals(Optional.empty(), pressOk(), node.getName());
    }

    /** The error that keeps the dialog open, if any. */
    Optional<String> pressOk() throws IOException {
        String request = form.deepCopy().retain("data", "flowVariableSettings").toString();
        JsonNode reply = JSON.readTree(SERVICES.callApplyDataService(NodeWrapper.of(node), request));
        SERVICES.deactivateDataServices(NodeWrapper.of(node));
        return reply.get("isApplied").asBoolean()
                ? Optional.empty()
                : Optional.of(reply.get("error").asText());
    }

    void writeForm(String name) throws IOException {
        Files.writeString(Places.result("forms", name + ".json"), form.toPrettyString());
    }
}
