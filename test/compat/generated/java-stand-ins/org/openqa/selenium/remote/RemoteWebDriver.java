package org.openqa.selenium.remote;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.*;

public class RemoteWebDriver implements WebDriver, JavascriptExecutor {
    /** The key that marks an element in the W3C protocol. */
    private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

    private final HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String session;

    public RemoteWebDriver(URL server, ImmutableCapabilities capabilities) {
        Object created = send("POST", server + "/session", Map.of("capabilities", Map.of("alwaysMatch", capabilities.values)));
        session = server + "/session/" + ((Map<?, ?>) created).get("sessionId");
    }

    public void get(String url) {
        send("POST", session + "/url", Map.of("url", url));
    }

    public void quit() {
        send("DELETE", session, Map.of());
    }

    public Object executeScript(String script, Object... args) {
        return send("POST", session + "/execute/sync", Map.of("script", script, "args", List.of(args)));
    }

    private Object reviveElement(Map<String, Object> object) {
        String element = session + "/element/" + object.get(ELEMENT);
        return !object.containsKey(ELEMENT) ? object : new WebElement() {
            public void click() {
                send("POST", element + "/click", Map.of());
            }

            public void sendKeys(CharSequence... keys) {
                send("POST", element + "/value", Map.of("text", String.join("", keys)));
            }
        };
    }

    private Object send(String method, String url, Object body) {
        var content = HttpRequest.BodyPublishers.ofString(Json.write(body));
        var request = HttpRequest.newBuilder(URI.create(url)).method(method, content).build();
        HttpResponse<String> response;
        try {
            response = client.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException error) {
            throw new IllegalStateException(error);
        }
        Object value = ((Map<?, ?>) new Json(response.body(), this::reviveElement).read()).get("value");
        if (response.statusCode() == 200) {
            return value;
        }
        switch ((String) ((Map<?, ?>) value).get("error")) {
            case "element click intercepted":
            case "element not interactable":
                throw new ElementNotInteractableException(response.body());
            case "stale element reference":
                throw new StaleElementReferenceException(response.body());
            default:
                throw new IllegalStateException(response.body());
        }
    }
}
