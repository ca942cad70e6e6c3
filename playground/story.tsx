import { mount } from "./mount.tsx";
import { Alone } from "./shell/Alone.tsx";

void mount(Alone);
