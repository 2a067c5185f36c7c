// Replacements for the browser's APIs, in this frame only.

/** No person answers at once, so the element would blame an instant refusal on the page. */
const ANSWER_MS = 400;

export function replace(object, name, value) {
  Object.defineProperty(object, name, { value, configurable: true });
}

export function reportState(state) {
  replace(navigator, 'permissions', {
    query: async () => Object.assign(new EventTarget(), { state }),
  });
}

export function reportPlatform(userAgent) {
  replace(navigator, 'userAgent', userAgent);
  replace(navigator, 'maxTouchPoints', /Mobile/.test(userAgent) ? 5 : 0);
}

/** Fails every request for the camera. The microphone alone gives an empty stream. */
export function failCamera(name, message, kinds = ['videoinput', 'audioinput']) {
  replace(navigator, 'mediaDevices', {
    enumerateDevices: async () => kinds.map((kind) => ({ kind })),
    async getUserMedia({ video }) {
      await new Promise((resolve) => setTimeout(resolve, ANSWER_MS));
      if (video) throw new DOMException(message, name);
      return new MediaStream();
    },
  });
}

export function failLocation(code, message) {
  const fail = (onPosition, onError) => setTimeout(onError, 0, { code, message });
  replace(navigator, 'geolocation', {
    getCurrentPosition: fail,
    watchPosition: fail,
    clearWatch: (id) => clearTimeout(id),
  });
}

/** Chromium's own elements would see through the stand-ins, and ask for real. */
export function hideNativeElements() {
  for (const name of ['Camera', 'Microphone', 'UserMedia', 'Geolocation']) {
    delete window[`HTML${name}Element`];
  }
}
