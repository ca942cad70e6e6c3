import { installDebianPackages, locate } from "./programs.ts";

/** The driver knows where its browser is, WebKitGTK's MiniBrowser. That has no headless mode, so it needs Xvfb. */
export interface WebKit {
  driver: string;
  xvfb: string;
}

/** Finds WebKitGTK's driver and Xvfb by a setting or on PATH, else in Debian's packages. */
export function findWebKit(env = process.env, installPackages = installDebianPackages): WebKit {
  function installed(): WebKit | undefined {
    const driver = locate(env, "WEBKITDRIVER_BIN", ["WebKitWebDriver"]);
    const xvfb = locate(env, "XVFB_BIN", ["Xvfb"]);
    return driver && xvfb ? { driver, xvfb } : undefined;
  }

  if (!installed()) installPackages("webkit2gtk-driver", "xvfb");
  const found = installed();
  if (found) return found;
  throw new Error(
    "Install WebKitGTK's driver and Xvfb (on Debian: apt-get install webkit2gtk-driver xvfb), or set WEBKITDRIVER_BIN and XVFB_BIN.",
  );
}
