// Nothing here depends on whether a tag is the browser's or the polyfill's.

for (const tag of document.querySelectorAll('camera, microphone, usermedia')) {
  const card = tag.parentElement;
  const [video, output, stop] = ['video', 'output', 'button'].map((name) =>
    card.querySelector(name),
  );
  const tracks = () => tag.stream?.getTracks() ?? [tag.track];

  function show(live) {
    const kinds = tracks().map(({ kind }) => kind);
    output.value = live ? `Live: ${kinds.join(' and ')}.` : 'Stopped.';
    stop.disabled = !live;
    if (video) video.srcObject = live ? new MediaStream(tracks()) : null;
  }

  function end() {
    for (const track of tracks()) track.stop();
    show(false);
  }

  tag.addEventListener('stream' in tag ? 'stream' : 'track', () => {
    for (const track of tracks()) track.addEventListener('ended', end);
    show(true);
  });
  tag.oncancel = tag.onerror = () => (output.value = `${tag.error.name}: ${tag.error.message}`);
  stop.addEventListener('click', end);
}

const geolocation = document.querySelector('geolocation');
geolocation.addEventListener('location', () => {
  const { position, error } = geolocation;
  geolocation.nextElementSibling.value = position
    ? `${position.coords.latitude.toFixed(2)}, ${position.coords.longitude.toFixed(2)}`
    : `No position: ${error.message}`;
});

const supplied = [...document.querySelectorAll('[data-permission-id]')];
document.getElementById('supplied').value =
  supplied.map(({ localName }) => `<${localName}>`).join(', ') || 'none';
