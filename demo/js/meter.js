const FLOOR_DB = -60;
/** The share of the level that is left after one frame of silence. */
const DECAY = 0.92;

/** Drives a level meter from a stream, which stays inaudible. Gives a function that stops it. */
export function startMeter(meter, stream) {
  const context = new AudioContext();
  const analyser = context.createAnalyser();
  context.createMediaStreamSource(stream).connect(analyser);
  const samples = new Float32Array(analyser.fftSize);
  let level = 0;
  let frame;

  function show() {
    meter.style.setProperty('--level', `${Math.round(level)}%`);
    meter.setAttribute('aria-valuenow', Math.round(level));
  }

  function measure() {
    analyser.getFloatTimeDomainData(samples);
    const power = samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length;
    const percent = 100 * (1 - (10 * Math.log10(power)) / FLOOR_DB);
    level = Math.min(100, Math.max(percent, level * DECAY));
    show();
    frame = requestAnimationFrame(measure);
  }
  measure();

  return () => {
    cancelAnimationFrame(frame);
    void context.close();
    level = 0;
    show();
  };
}
