import { screen, type BrowserWindow, type Rectangle } from 'electron';
import type { Preferences, Remembered } from '../../api/preferences.ts';

const USUAL_SIZE = { width: 1360, height: 860 };

/** Where the window was, moved and shrunk onto a display that is there now. */
export function restoredBounds(saved: Remembered['window']): Rectangle {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((saved ?? USUAL_SIZE).width, area.width);
  const height = Math.min((saved ?? USUAL_SIZE).height, area.height);
  const place = (wanted: number | undefined, start: number, room: number): number =>
    Math.round(Math.min(Math.max(wanted ?? start + room / 2, start), start + room));
  return {
    x: place(saved?.x, area.x, area.width - width),
    y: place(saved?.y, area.y, area.height - height),
    width,
    height,
  };
}

export function rememberPlacement(window: BrowserWindow, preferences: Preferences): void {
  window.on('close', () => {
    preferences.update({
      window: { ...window.getNormalBounds(), maximized: window.isMaximized() },
    });
  });
}
