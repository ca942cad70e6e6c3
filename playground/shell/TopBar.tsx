import type { ReactNode } from "react";
import logo from "../logo.svg";
import { Icon } from "./Icon.tsx";
import { linkTo, updateRoute } from "./location.ts";
import { locales, type Route, separators } from "./route.ts";
import { toggleTheme } from "./theme.ts";

interface TopBarProps {
  route: Route;
  menuOpen: boolean;
  onMenu(): void;
}

export function TopBar({ route, menuOpen, onMenu }: TopBarProps): ReactNode {
  return (
    <header className="pg-top">
      <button className="pg-button pg-menu" aria-label="Stories" aria-expanded={menuOpen} onClick={onMenu}>
        <Icon name="menu" />
      </button>
      <a className="pg-brand" href={linkTo("", route)}>
        <img src={logo} alt="" width={24} height={24} />
        <span>Facetry</span>
      </a>
      <label className="pg-switch">
        <span>Separator</span>
        <select value={route.separator} onChange={(event) => updateRoute({ separator: event.target.value })}>
          {separators.map((separator) => (
            <option key={separator} value={separator}>{`a${separator}b`}</option>
          ))}
        </select>
      </label>
      <label className="pg-switch">
        <span>Locale</span>
        <select value={route.locale} onChange={(event) => updateRoute({ locale: event.target.value })}>
          {Object.entries(locales).map(([tag, name]) => (
            <option key={tag} value={tag} lang={tag}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <button className="pg-button" aria-label="Switch between light and dark" onClick={toggleTheme}>
        <Icon name="theme" />
      </button>
    </header>
  );
}
