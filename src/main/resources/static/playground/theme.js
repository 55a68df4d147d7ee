// @ts-check
// Light or dark: the system's choice, until the user makes another.

import { onClick } from './dom.js';
import { readStored, writeStored } from './storage.js';

const STORAGE_KEY = 'typeferry.theme';

export function setUpTheme() {
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);
  const showState = () => (button.ariaPressed = String(isDark()));
  const button = onClick('theme', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    writeStored('localStorage', STORAGE_KEY, root.dataset.theme);
    showState();
  });
  root.dataset.theme = readStored('localStorage', STORAGE_KEY) ?? '';
  system.addEventListener('change', showState);
  showState();
}
