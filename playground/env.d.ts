declare module "virtual:story-files" {
  const files: import("./stories/catalog.ts").StoryFile[];
  export default files;
}
