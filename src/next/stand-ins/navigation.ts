// Takes the place of next/navigation while a post is processed.
import { createContext } from "react";

function unavailable(name: string, fix: string): () => never {
  return () => {
    throw new Error(`Facetry: ${name} of next/navigation does not work inside processPost. ${fix}.`);
  };
}

// Next.js does not tell an action its page's address. A made-up one could hide inputs, which would then go unchecked.
const AS_PROP = "Read the address outside the view, and pass what the view needs as a prop";
export const useParams = unavailable("useParams", AS_PROP);
export const usePathname = unavailable("usePathname", AS_PROP);
export const useSearchParams = unavailable("useSearchParams", AS_PROP);
export const useSelectedLayoutSegment = unavailable("useSelectedLayoutSegment", AS_PROP);
export const useSelectedLayoutSegments = unavailable("useSelectedLayoutSegments", AS_PROP);

const IN_ACTION = "Call it in the server action";
export const forbidden = unavailable("forbidden", IN_ACTION);
export const notFound = unavailable("notFound", IN_ACTION);
export const permanentRedirect = unavailable("permanentRedirect", IN_ACTION);
export const redirect = unavailable("redirect", IN_ACTION);
export const unauthorized = unavailable("unauthorized", IN_ACTION);
export const unstable_rethrow = unavailable("unstable_rethrow", IN_ACTION);
export const unstable_isUnrecognizedActionError = unavailable(
  "unstable_isUnrecognizedActionError",
  "Call it in an event handler",
);

export const ServerInsertedHTMLContext = createContext(null);
export const ReadonlyURLSearchParams = URLSearchParams;
export const RedirectType = { push: "push", replace: "replace" };

const router = Object.fromEntries(
  ["back", "forward", "prefetch", "push", "refresh", "replace"].map((method) => [
    method,
    unavailable(`router.${method}`, "Call it in an event handler or an effect"),
  ]),
);

/** A view may hold the router for its event handlers and effects, none of which run here. */
export function useRouter(): object {
  return router;
}

/** Style libraries add to the page's HTML with this, and there is no page here. */
export function useServerInsertedHTML(): void {}
