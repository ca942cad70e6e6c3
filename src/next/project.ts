/** The app whose module is being bundled. */
export interface Project {
  readonly root: string;
  /** Has the module bundled again when this file changes. */
  watchFile(file: string): void;
  /** The same, for any change in a folder. */
  watchFolder(folder: string): void;
}
