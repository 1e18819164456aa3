package io.polarshape.engine.output;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One page in headless Chromium, driven by the DevTools protocol over a pipe, so that no port is opened. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final Path log;
    private final List<JsonNode> events = new ArrayList<>();
    private String session = "";
    private int calls;

    /** Skips the test where there is no Chromium, except in CI. */
    static Path find() {
        Optional<Path> found = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assertFalse(found.isEmpty() && "true".equals(System.getenv("CI")), "CI needs Chromium on the PATH");
        assumeTrue(found.isPresent(), "no Chromium on the PATH");
        return found.orElseThrow();
    }

    Browser(Path executable, Path scratch) throws IOException {
        // Chromium reads commands from descriptor 3 and answers on 4.
        List<String> command = new ArrayList<>(
                List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 1>&2 </dev/null", "sh", executable.toString()));
        command.addAll(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--user-data-dir=" + scratch.resolve("profile")));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        log = scratch.resolve("chromium.log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        JsonNode target =
                call("Target.createTarget", Map.of("url", "about:blank")).path("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .path("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Loads a page in a window of some width, and forgets what earlier pages did. */
    void open(Path page, int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
    }

    JsonNode evaluate(String expression) throws IOException {
        JsonNode answer = call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        assertFalse(answer.has("exceptionDetails"), answer::toString);
        return answer.path("result").path("value");
    }

    /** Moves the mouse to the middle of the element that an expression gives. */
    void hover(String element) throws IOException {
        mouse(element, "mouseMoved");
    }

    void click(String element) throws IOException {
        mouse(element, "mouseMoved", "mousePressed", "mouseReleased");
    }

    private void mouse(String element, String... types) throws IOException {
        JsonNode box = evaluate(element + ".getBoundingClientRect().toJSON()");
        double x = box.path("x").asDouble() + box.path("width").asDouble() / 2;
        double y = box.path("y").asDouble() + box.path("height").asDouble() / 2;
        for (String type : types) {
            String button = type.equals("mouseMoved") ? "none" : "left";
            call("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", button, "clickCount", 1));
        }
    }

    /** All that the page has put on the console, its errors and the browser's warnings about it included. */
    List<JsonNode> console() throws IOException {
        evaluate("0");
        return Stream.of("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled")
                .flatMap(method -> events(method).stream())
                .toList();
    }

    /** The addresses that the page has asked for, its own included. */
    List<String> requests() {
        return events("Network.requestWillBeSent").stream()
                .map(event -> event.at("/params/request/url").asText())
                .filter(address -> !address.startsWith("data:"))
                .toList();
    }

    private List<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .toList();
    }

    JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        send(method, parameters);
        while (true) {
            JsonNode answer = receive();
            if (answer.path("id").asInt() == calls) {
                assertFalse(answer.has("error"), answer::toString);
                return answer.path("result");
            }
            events.add(answer);
        }
    }

    private void send(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        process.getOutputStream().write(JSON.writeValueAsBytes(message));
        process.getOutputStream().write(0);
        process.getOutputStream().flush();
    }

    private JsonNode receive() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium has ended: " + Files.readString(log));
            }
            message.write(next);
        }
        return JSON.readTree(message.toByteArray());
    }

    /** Ends all of Chromium's processes, which would go on writing to the profile. */
    @Override
    public void close() throws IOException, InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        try {
            session = "";
            send("Browser.close", Map.of());
            process.waitFor(20, TimeUnit.SECONDS);
        } finally {
            children.forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }
}
