import type { PermissionType } from './features.js';

const bell = 'M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zm6 4h4';

/** Outlines on a 24 by 24 grid, as SVG path data. Apart from `features`: headless draws none. */
export const icons: Readonly<Record<PermissionType, string>> = {
  camera: 'M4 6h10q2 0 2 2v8q0 2-2 2H4q-2 0-2-2V8q0-2 2-2m12 5 6-3v8l-6-3',
  microphone: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zm-4 5a7 7 0 0 0 14 0m-7 7v3',
  geolocation: 'M5 10a7 7 0 0 1 14 0q0 5-7 11-7-6-7-11m5 0a2 2 0 0 0 4 0 2 2 0 0 0-4 0',
  notifications: bell,
  push: bell,
  midi: 'M3 5h18v14H3zm6 0v14m6 0V5M8 5v7h2V5m4 0v7h2V5',
  'clipboard-read': 'M9 5H5v16h14V5h-4M9 3h6v4H9z',
  'persistent-storage': 'M3 4h18v5H3zm2 5v11h14V9m-9 4h4',
  accelerometer: 'M8 3h8v18H8zM4 8v8m16 0V8',
  gyroscope: 'M20 8a9 9 0 1 0 1 5m-1-10v5h-5m-3 4h0',
};
