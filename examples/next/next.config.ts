import type { NextConfig } from "next";

// The kit needs none of this.
export default {
  // Otherwise Next.js takes the repository around this app for its workspace.
  turbopack: { root: import.meta.dirname },
  // Otherwise it writes a file of instructions into the app, and looks for upgrades online during a build.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
