import { DARK, LIGHT, type Palette } from '../../../server/src/picture/drawing/picture';

/** Our colours for the kind of theme, on the theme's own background. */
export function currentPalette(): Palette {
  const { vscodeThemeKind: kind = '' } = document.body.dataset;
  const base = kind.endsWith('light') ? LIGHT : DARK;
  const styles = getComputedStyle(document.documentElement);
  const colour = (name: string, fallback: string) =>
    styles.getPropertyValue(`--vscode-${name}`).trim() || fallback;
  const text = colour('editor-foreground', base.text);
  return {
    ...base,
    background: colour('editor-background', base.background),
    text,
    muted: kind.includes('high-contrast') ? text : base.muted,
  };
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ['data-vscode-theme-kind'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}
