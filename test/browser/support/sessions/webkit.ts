import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import type { WebKit } from "../webkit.ts";
import { startProxy } from "./proxy.ts";
import { type ColorScheme, type Session, type Size, startSession, windowSize } from "./session.ts";

/** Starts a screen on a free display. */
async function startXvfb(program: string): Promise<{ display: string; stop(): Promise<unknown> }> {
  // With `-terminate`, it also ends with its browser if this process is killed.
  const args = ["-displayfd", "1", "-screen", "0", "1920x1920x24", "-nolisten", "tcp", "-terminate", "10"];
  const xvfb = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  let complaints = "";
  xvfb.stderr.on("data", (text) => (complaints += text));
  const ended = once(xvfb, "exit");
  const [number] = await Promise.race([
    once(xvfb.stdout, "data"),
    ended.then(() => Promise.reject(new Error(`Xvfb ended at its start: ${complaints}`))),
  ]);
  return {
    display: `:${String(number).trim()}`,
    stop() {
      xvfb.kill();
      return ended;
    },
  };
}

export function startWebKit(webkit: WebKit, colorScheme: ColorScheme): Promise<Session> {
  return startSession(async (onQuit) => {
    const folder = mkdtempSync(join(tmpdir(), "facetry-webkit-"));
    onQuit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    const xvfb = await startXvfb(webkit.xvfb);
    onQuit(xvfb.stop);
    const proxy = await startProxy();
    onQuit(proxy.stop);

    // The toolbar's buttons would keep the window wider than a phone.
    mkdirSync(join(folder, "gtk-3.0"));
    writeFileSync(join(folder, "gtk-3.0/gtk.css"), "button, entry { min-width: 0; padding: 0; margin: 0; }");

    const port = await findFreePort();
    const service = new DriverService(webkit.driver, {
      hostname: "127.0.0.1",
      port,
      args: ["--host=127.0.0.1", `--port=${port}`],
      env: {
        ...process.env,
        DISPLAY: xvfb.display,
        // Keep the browser off the user's own screen, session bus and folders.
        GDK_BACKEND: "x11",
        DBUS_SESSION_BUS_ADDRESS: "disabled:",
        GSETTINGS_BACKEND: "memory",
        NO_AT_BRIDGE: "1",
        XDG_CACHE_HOME: folder,
        XDG_CONFIG_HOME: folder,
        XDG_DATA_HOME: folder,
        // The page's language follows this. "C" gives en-US, as in the other browsers, and needs no installed locale.
        LC_ALL: "C",
        GTK_THEME: colorScheme === "dark" ? "Adwaita:dark" : "Adwaita",
        // Xvfb has no graphics card, and emulating one is slow.
        WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      },
    });
    onQuit(() => service.kill());

    const args = [
      "--automation",
      // Back then loads a page afresh, and WebKit restores its controls.
      "--enable-page-cache=false",
    ];
    const driver = WebDriver.createSession(new Executor(new HttpClient(await service.start())), {
      proxy: { proxyType: "manual", httpProxy: proxy.address, sslProxy: proxy.address },
      "webkitgtk:browserOptions": { args },
    });
    await driver.getSession();
    onQuit(() => driver.quit());

    const setViewport = async (size: Size = windowSize) => void (await driver.manage().window().setRect(size));
    await setViewport();

    const { pages } = proxy;
    return {
      driver,
      consoleErrors: async () => pages.errors.splice(0),
      pageStatus: async () => pages.status,
      setViewport,
      setJavaScript: async (isOn) => void (pages.hasScripts = isOn),
      async addInitScript(source) {
        pages.initScripts.add(source);
        return async () => void pages.initScripts.delete(source);
      },
    };
  });
}
