import { $, on } from './dom.js';

/** Shows an example's `permissionStatus`, or its `problem` if it has one. */
export function showStatus(example) {
  const element = $('permission-element', example);
  const status = $('.status', example);

  function update() {
    const unsupported = element.invalidReason === 'type_invalid';
    status.dataset.state = unsupported ? '' : element.problem ? 'denied' : element.permissionStatus;
    status.textContent = unsupported ? 'unsupported' : element.problem || element.permissionStatus;
  }
  // No event announces a problem, but its panel takes the focus and gives it back.
  on(element, 'permissionstatuschange validationstatuschange promptaction promptdismiss', update);
  on(element, 'location stream focusin focusout', update);
  return update;
}
