// Takes the place of next/link while a post is processed. The HTML is thrown away, so only the children matter.
import type { ReactNode } from "react";

export default function Link({ children }: { children?: ReactNode }): ReactNode {
  return children;
}

export function useLinkStatus(): { pending: boolean } {
  return { pending: false };
}
