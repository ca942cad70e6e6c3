import { mount } from "./mount.tsx";
import { App } from "./shell/App.tsx";
import "./styles/shell.css";
import "./styles/pages.css";
import "./styles/panels.css";

void mount(App);
