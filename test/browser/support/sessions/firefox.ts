import { Context, Driver, Options, ServiceBuilder } from "selenium-webdriver/firefox.js";
import type { Firefox } from "../firefox.ts";
import { type Session, startSession, windowSize } from "./session.ts";

// Geckodriver turns off updates, telemetry and most other background requests. These turn off the rest.
const offline = {
  // The tests' servers have IP addresses, so nothing needs a name looked up.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

const colorSchemeSetting = "layout.css.prefers-color-scheme.content-override";
const colorSchemes = { dark: 0, light: 1 };

/** Firefox logs this if a page is left while it loads a font. The status is NS_BINDING_ABORTED. */
const abortedFont = /^downloadable font: download failed .* status=2152398850 /;

/** The error that Chrome's console would show for an event of WebDriver BiDi, if any. */
function errorIn({ method, params }): string | undefined {
  if (method === "log.entryAdded" && params.level === "error" && !abortedFont.test(params.text)) return params.text;
  if (method === "network.responseCompleted" && params.response.status >= 400) {
    return `${params.request.url} - the server responded with a status of ${params.response.status}`;
  }
  return undefined;
}

export function startFirefox(firefox: Firefox): Promise<Session> {
  const options = new Options();
  options.setBinary(firefox.browser);
  options.addArguments("--headless", `--width=${windowSize.width}`, `--height=${windowSize.height}`);
  options.enableBidi();
  const preferences = {
    ...offline,
    // Back then loads a page afresh, and Firefox restores its controls.
    "browser.sessionhistory.max_total_viewers": 0,
    [colorSchemeSetting]: colorSchemes.light,
  };
  for (const [name, value] of Object.entries(preferences)) options.setPreference(name, value);
  // Without this variable, a release of Firefox ignores `services.settings.server`.
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };
  const service = new ServiceBuilder(firefox.driver)
    .setHostname("127.0.0.1")
    .setEnvironment(env)
    // Lets `inWindow` reach the settings of the running browser, whose profile is a temporary one.
    .addArguments("--allow-system-access")
    .build();

  return startSession(async (onQuit) => {
    const driver = Driver.createSession(options, service);
    await driver.getSession();
    onQuit(() => driver.quit());

    const bidi = await driver.getBidi();
    async function send(method: string, params: object) {
      const { result, error, message } = await bidi.send({ method, params });
      if (error) throw new Error(`${method} failed: ${error}: ${message}`);
      return result;
    }
    const errors: string[] = [];
    bidi.socket.on("message", (data: Buffer) => {
      const error = errorIn(JSON.parse(data.toString()));
      if (error !== undefined) errors.push(error);
    });
    await send("session.subscribe", { events: ["log.entryAdded", "network.responseCompleted"] });
    const context = await driver.getWindowHandle();

    /** Runs a script in Firefox's own window, outside the page. */
    async function inWindow(script: string, ...args: unknown[]): Promise<void> {
      await driver.setContext(Context.CHROME);
      try {
        await driver.executeScript(script, ...args);
      } finally {
        await driver.setContext(Context.CONTENT);
      }
    }

    return {
      driver,
      async consoleErrors() {
        // The page's answer comes over the same socket as its events, so they have all arrived by then.
        await send("script.evaluate", { expression: "0", target: { context }, awaitPromise: false });
        return errors.splice(0);
      },
      setViewport: (size) => send("browsingContext.setViewport", { context, viewport: size ?? null }),
      setColorScheme: (scheme) =>
        inWindow("Services.prefs.setIntPref(...arguments)", colorSchemeSetting, colorSchemes[scheme]),
      setJavaScript: (isOn) => inWindow("Services.prefs.setBoolPref(...arguments)", "javascript.enabled", isOn),
      async addInitScript(source) {
        const { script } = await send("script.addPreloadScript", { functionDeclaration: `() => {${source}\n}` });
        return () => send("script.removePreloadScript", { script });
      },
      clearCache: () => inWindow("Services.cache2.clear()"),
    };
  });
}
