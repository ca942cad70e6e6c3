import type { ReactNode } from "react";

const paths = {
  menu: "M3 5h14M3 10h14M3 15h14",
  search: "M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0zM13 13l4 4",
  theme: "M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zM10 3v14M10 7l4-2.5M10 11l6.2-3.8M10 15l7-4.3",
  restart: "M4 10a6 6 0 1 0 2-4.5L4 7.5M4 3.5v4h4",
  open: "M8 4H4v12h12v-4M11 4h5v5M16 4l-7 7",
  copy: "M7 7h10v10H7zM13 7V3H3v10h4",
};

export function Icon({ name }: { name: keyof typeof paths }): ReactNode {
  return (
    <svg className="pg-icon" viewBox="0 0 20 20" aria-hidden>
      <path d={paths[name]} />
    </svg>
  );
}
