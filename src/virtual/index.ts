"use client";

export { VirtualRepeat, type VirtualRepeatProps } from "./VirtualRepeat.tsx";
export { VirtualTable, type VirtualTableProps } from "./VirtualTable.tsx";
