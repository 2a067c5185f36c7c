// They are no custom elements, so the analyzer does not find them. In the shape of its output.

const typed = (name, text, description) => ({ name, type: { text }, description });

function mediaTag(tagName, devices, result, type) {
  const events = [
    typed(result, 'Event', `There is a new \`${result}\`.`),
    typed('cancel', 'Event', 'The person closed the prompt, or refused.'),
    typed('error', 'Event', 'The click was refused, or the device failed. See `error`.'),
  ];
  return {
    tagName,
    description: `The browser's button for ${devices}. \`permission-element/polyfill\` supplies it where it is missing.`,
    attributes: events.map(({ name, description }) => ({ name: `on${name}`, description })),
    slots: [],
    members: [
      typed(result, `${type} | null`, `The last ${result}.`),
      typed('error', 'DOMException | null', 'Why the last click gave nothing.'),
    ].map((member) => ({ ...member, kind: 'field', readonly: true })),
    events,
  };
}

export const mediaTags = [
  mediaTag('camera', 'the camera', 'track', 'MediaStreamTrack'),
  mediaTag('microphone', 'the microphone', 'track', 'MediaStreamTrack'),
  mediaTag('usermedia', 'camera and microphone', 'stream', 'MediaStream'),
];
