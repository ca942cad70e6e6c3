export { useViewLink, type ViewLink } from "./use-view-link.ts";
export { useViewParam, type ViewParam, type ViewParamOptions } from "./use-view-param.ts";
export { ViewLocation, type ViewLocationProps } from "./ViewLocation.tsx";
