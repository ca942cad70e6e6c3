export { Column, type ColumnProps } from "./Column.tsx";
export { DataTable, type DataTableProps } from "./DataTable.tsx";
