import type { TypedDescriptor } from './descriptor.js';
import type { PermissionStore } from './store.js';
import { openCamera, openMicrophone, type SyntheticDevice } from './synthetic-devices.js';
import { queueTask } from './tasks.js';

/** `stop()` fires no event, so a device whose tracks have all ended is found by looking. */
const SWEEP_MS = 500;

interface Capture {
  readonly descriptor: TypedDescriptor;
  readonly device: SyntheticDevice;
  readonly tracks: Set<MediaStreamTrack>;
  readonly sweep: ReturnType<typeof setInterval>;
}

function override<Target>(target: Target, method: string, value: unknown): Target {
  return Object.defineProperty(target, method, { value, configurable: true, writable: true });
}

/** Lets a revocation reach a track's clones and listeners. */
function enrol(track: MediaStreamTrack, tracks: Set<MediaStreamTrack>): MediaStreamTrack {
  const [clone, listen] = [track.clone.bind(track), track.addEventListener.bind(track)];
  tracks.add(track);
  // In Firefox a track's listeners miss events from script, unless a fourth argument asks for them.
  override(track, 'addEventListener', (type: unknown, listener: unknown, options: unknown) => {
    Reflect.apply(listen, track, [type, listener, options, true]);
  });
  return override(track, 'clone', () => enrol(clone(), tracks));
}

/** The built-in `clone` of a stream would bypass that of its tracks. */
function streamOf(tracks: MediaStreamTrack[]): MediaStream {
  const stream = new MediaStream(tracks);
  return override(stream, 'clone', () => streamOf(stream.getTracks().map((each) => each.clone())));
}

/** The synthetic streams that an engine has handed out. They end with their permission. */
export class Captures {
  readonly #running = new Set<Capture>();

  constructor(store: PermissionStore) {
    store.subscribe(() => {
      for (const capture of this.#running) {
        if (store.state(capture.descriptor) !== 'granted') this.#end(capture);
      }
    });
  }

  open(descriptors: readonly TypedDescriptor[], constraints: MediaStreamConstraints): MediaStream {
    const opened: Capture[] = [];
    try {
      for (const descriptor of descriptors) opened.push(this.#start(descriptor, constraints));
      return streamOf(opened.flatMap(({ tracks }) => [...tracks]));
    } catch (error) {
      for (const capture of opened) this.#end(capture);
      throw error;
    }
  }

  #start(descriptor: TypedDescriptor, constraints: MediaStreamConstraints): Capture {
    const device = descriptor.name === 'camera' ? openCamera(constraints.video) : openMicrophone();
    const tracks = new Set<MediaStreamTrack>();
    for (const track of device.stream.getTracks()) enrol(track, tracks);
    const sweep = setInterval(() => {
      if ([...tracks].every((track) => track.readyState === 'ended')) this.#end(capture);
    }, SWEEP_MS);
    const capture = { descriptor, device, tracks, sweep };
    this.#running.add(capture);
    return capture;
  }

  #end(capture: Capture): void {
    this.#running.delete(capture);
    clearInterval(capture.sweep);
    for (const track of capture.tracks) {
      if (track.readyState === 'ended') continue;
      track.stop();
      // A track that ends for any reason but its owner's `stop()` says so.
      queueTask(() => track.dispatchEvent(new globalThis.Event('ended')));
    }
    capture.device.close();
  }
}
