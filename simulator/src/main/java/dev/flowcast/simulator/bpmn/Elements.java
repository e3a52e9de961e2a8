package dev.flowcast.simulator.bpmn;

import static dev.flowcast.simulator.bpmn.BpmnDocument.attribute;
import static dev.flowcast.simulator.bpmn.BpmnDocument.children;
import static dev.flowcast.simulator.bpmn.BpmnDocument.descendants;

import dev.flowcast.simulator.graph.EventDetail;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.graph.Repetition;
import dev.flowcast.simulator.graph.Trigger;
import dev.flowcast.simulator.time.TimeText;
import dev.flowcast.simulator.time.Timetable;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.camunda.bpm.model.xml.instance.DomElement;
import org.jspecify.annotations.Nullable;

/** What single BPMN elements mean. */
final class Elements {
    private static final Pattern LINE_BREAKS = Pattern.compile("\\s*[\\n\\r]\\s*");

    /** The children of the definitions: messages, signals, errors, shared event definitions and the like. */
    private final Map<String, DomElement> shared = new HashMap<>();

    Elements(DomElement definitions) {
        for (DomElement child : definitions.getChildElements()) {
            shared.put(attribute(child, "id"), child);
        }
    }

    /** Null for what is no flow node. */
    static @Nullable NodeKind kind(DomElement element) {
        return switch (element.getLocalName()) {
            case "startEvent" -> NodeKind.START;
            case "endEvent" -> NodeKind.END;
            case "task",
                    "userTask",
                    "manualTask",
                    "serviceTask",
                    "scriptTask",
                    "businessRuleTask",
                    "sendTask",
                    "receiveTask" -> NodeKind.TASK;
            case "subProcess", "adHocSubProcess", "transaction", "callActivity" -> NodeKind.SUB_PROCESS;
            case "exclusiveGateway" -> NodeKind.EXCLUSIVE_GATEWAY;
            case "parallelGateway" -> NodeKind.PARALLEL_GATEWAY;
            case "inclusiveGateway" -> NodeKind.INCLUSIVE_GATEWAY;
            case "eventBasedGateway" ->
                attribute(element, "eventGatewayType").equals("Parallel")
                        ? NodeKind.PARALLEL_GATEWAY
                        : NodeKind.EVENT_GATEWAY;
            case "intermediateCatchEvent" -> NodeKind.CATCH_EVENT;
            case "intermediateThrowEvent" -> NodeKind.THROW_EVENT;
            case "boundaryEvent" -> NodeKind.BOUNDARY_EVENT;
            default -> null;
        };
    }

    /** Modelers break labels into lines; a log has them on one. */
    static String name(DomElement element) {
        return LINE_BREAKS.matcher(attribute(element, "name")).replaceAll(" ");
    }

    /** An attribute that holds an id, which some tools give a namespace prefix. */
    static String reference(DomElement element, String name) {
        return unprefixed(attribute(element, name));
    }

    static String unprefixed(String id) {
        return id.substring(id.indexOf(':') + 1).strip();
    }

    static Repetition repetition(DomElement activity) {
        for (DomElement loop : children(activity, "standardLoopCharacteristics")) {
            return new Repetition(Repetition.Kind.LOOP, count(attribute(loop, "loopMaximum")));
        }
        for (DomElement loop : children(activity, "multiInstanceLoopCharacteristics")) {
            int count = children(loop, "loopCardinality").stream()
                    .mapToInt(it -> count(it.getTextContent()))
                    .max()
                    .orElse(0);
            return new Repetition(
                    isTrue(loop, "isSequential") ? Repetition.Kind.SEQUENTIAL : Repetition.Kind.PARALLEL, count);
        }
        return Repetition.ONCE;
    }

    static boolean isTrue(DomElement element, String name) {
        return attribute(element, name).equalsIgnoreCase("true")
                || attribute(element, name).equals("1");
    }

    /** Of several definitions on one event, the first counts. */
    EventDetail event(DomElement element, String attachedTo) {
        if (element.getLocalName().equals("receiveTask")) {
            return EventDetail.of(Trigger.MESSAGE);
        }
        if (!element.getLocalName().endsWith("Event")) {
            return EventDetail.NONE;
        }
        boolean interrupting = !isFalse(element, "cancelActivity") && !isFalse(element, "isInterrupting");
        for (DomElement child : element.getChildElements()) {
            DomElement definition = child.getLocalName().equals("eventDefinitionRef")
                    ? shared.getOrDefault(unprefixed(child.getTextContent()), child)
                    : child;
            Trigger trigger = trigger(definition);
            if (trigger != Trigger.NONE) {
                return new EventDetail(
                        trigger,
                        subject(element, definition, trigger),
                        timer(definition),
                        attachedTo,
                        interrupting || trigger == Trigger.ERROR);
            }
        }
        return new EventDetail(Trigger.NONE, "", EventDetail.NO_TIMER, attachedTo, interrupting);
    }

    private static boolean isFalse(DomElement element, String name) {
        return !attribute(element, name).isEmpty() && !isTrue(element, name);
    }

    private static Trigger trigger(DomElement definition) {
        return switch (definition.getLocalName()) {
            case "timerEventDefinition" -> Trigger.TIMER;
            case "messageEventDefinition" -> Trigger.MESSAGE;
            case "signalEventDefinition" -> Trigger.SIGNAL;
            case "conditionalEventDefinition" -> Trigger.CONDITION;
            case "linkEventDefinition" -> Trigger.LINK;
            case "errorEventDefinition" -> Trigger.ERROR;
            case "escalationEventDefinition" -> Trigger.ESCALATION;
            case "cancelEventDefinition" -> Trigger.CANCEL;
            case "compensateEventDefinition" -> Trigger.COMPENSATION;
            case "terminateEventDefinition" -> Trigger.TERMINATE;
            default -> Trigger.NONE;
        };
    }

    /** The name of the event's link, message, signal, error or escalation. */
    private String subject(DomElement event, DomElement definition, Trigger trigger) {
        if (trigger == Trigger.LINK) {
            return name(definition).isEmpty() ? name(event) : name(definition);
        }
        String id = reference(definition, definition.getLocalName().replace("EventDefinition", "Ref"));
        DomElement subject = id.isEmpty() ? null : shared.get(id);
        return subject == null || name(subject).isEmpty() ? id : name(subject);
    }

    /** A duration, or a cycle's period. A date or an expression is left to the parameters. */
    private static long timer(DomElement definition) {
        for (String kind : new String[] {"timeDuration", "timeCycle"}) {
            for (DomElement value : descendants(definition, kind)) {
                String text = value.getTextContent().strip();
                try {
                    double millis = TimeText.parseDuration(text.substring(text.lastIndexOf('/') + 1));
                    return Math.min(Timetable.NEVER, Math.round(millis));
                } catch (IllegalArgumentException expression) {
                    return EventDetail.NO_TIMER;
                }
            }
        }
        return EventDetail.NO_TIMER;
    }

    private static int count(String text) {
        return text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : 0;
    }
}
