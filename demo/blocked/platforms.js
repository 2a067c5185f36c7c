/** Just enough of each user agent string for the help panel to choose its steps. */
export const platforms = {
  'Chrome on Windows': 'Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36',
  'Chrome on Android': 'Mozilla/5.0 (Linux; Android 10) Chrome/140.0 Mobile Safari/537.36',
  'Firefox on Linux': 'Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/140.0',
  'Safari on macOS': 'Mozilla/5.0 (Macintosh) Version/18.0 Safari/605.1.15',
  'Safari on iPhone': 'Mozilla/5.0 (iPhone; like Mac OS X) Version/18.0 Mobile Safari/604.1',
};
