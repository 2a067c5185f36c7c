import type { Capture } from './state.js';

/** Says how many of a stream's tracks are live, each time that one of them ends. */
export function followTracks(
  stream: MediaStream,
  listener: (live: Capture['liveTracks']) => void,
): void {
  const tracks = stream.getTracks();
  const handleEnd = (): void =>
    listener(tracks.some(({ readyState }) => readyState === 'live') ? 'some' : 'none');
  for (const track of tracks) {
    const stop = track.stop.bind(track);
    track.addEventListener('ended', handleEnd);
    // The page's own `stop()` fires no event, and the label would go on offering to stop.
    Object.defineProperty(track, 'stop', {
      configurable: true,
      writable: true,
      value: () => {
        stop();
        queueMicrotask(handleEnd);
      },
    });
  }
}
