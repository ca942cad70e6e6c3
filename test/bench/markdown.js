/** A Markdown table with its columns lined up. Columns after the first `textColumns` are aligned right. */
export function table(head, rows, textColumns = 1) {
  const widths = head.map((_, n) => Math.max(3, ...[head, ...rows].map((row) => String(row[n]).length)));
  const pad = (cell, n) => (n < textColumns ? String(cell).padEnd(widths[n]) : String(cell).padStart(widths[n]));
  const rule = widths.map((width, n) => "-".repeat(width - 1) + (n < textColumns ? "-" : ":"));
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

/** A figure with one decimal below 100, and none from there on. */
export function figure(value) {
  const digits = Math.abs(value) < 100 ? 1 : 0;
  return value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
}
