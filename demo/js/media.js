import { $ } from './dom.js';
import { startMeter } from './meter.js';

/** Plays an example's stream in its preview and its level meter. Gives a function that stops it. */
export function showStream(example) {
  const element = $('permission-element', example);
  const video = $('video', example);
  const meter = $('.meter', example);
  const stopButton = $('.stop', example);
  let stream;
  let stopMeter;

  function show(next) {
    stream = next;
    stopButton.hidden = !stream;
    stopMeter?.();
    stopMeter = stream?.getAudioTracks().length ? startMeter(meter, stream) : undefined;
    if (!video) return;
    video.hidden = !stream?.getVideoTracks().length;
    video.srcObject = video.hidden ? null : stream;
    // It rejects if the stream is stopped before its first picture.
    if (!video.hidden) video.play().catch(() => {});
  }

  function stop() {
    for (const track of stream?.getTracks() ?? []) track.stop();
    show(undefined);
  }

  const clearIfEnded = () => stream?.active === false && show(undefined);

  element.addEventListener('stream', () => {
    show(element.stream);
    for (const track of stream.getTracks()) track.addEventListener('ended', clearIfEnded);
  });
  // "Stop allowing" stops the tracks, and a track that script stops fires no event.
  element.addEventListener('promptaction', () => element.stream || stop());
  element.addEventListener('permissionstatuschange', clearIfEnded);
  stopButton.addEventListener('click', () => {
    stop();
    element.focus();
  });
  return stop;
}
