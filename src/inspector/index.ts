"use client";

export { Inspector, type InspectorProps } from "./Inspector.tsx";
